import type { Sentence, SentenceValue } from '@/domain/sentence';
import type { Clause } from '../clauses';

/** A reason as the solver holds it: no timetable keeps all of its causes. */
export interface Obstacle {
  sentence: Sentence;
  causes: Clause[];
}

export function obstacle(
  name: string,
  values: Record<string, SentenceValue>,
  causes: Clause[],
): Obstacle {
  return { sentence: { key: `diagnosis.reasons.${name}`, values }, causes };
}
