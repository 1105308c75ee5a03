import type { Problem } from '@/domain/problem';
import { Recent } from './recent';

/** About how many kilobytes a term takes, with what is worked out from it. */
export function kilobytesOf({ lessons, rules, professors }: Problem): number {
  const answers = professors.reduce(
    (sum, { preferences, availability }) => sum + preferences.length + availability.length,
    0,
  );
  return 1.5 * (lessons.length + rules.length) + answers / 5;
}

const kept = new Recent({ entries: 60, weight: 130_000 }, kilobytesOf);

/** Keeps one version of each term or run. */
export function keepProblem(id: string, stamp: string, problem: Promise<Problem>): void {
  void kept.set(id, stamp, problem);
}

/** After an erasure: what is out of date is never handed out, but must not linger either. */
export function forgetProblems(): void {
  kept.clear();
}

/** Equal stamps must mean equal contents. Callers share what they get, so none may change it. */
export function recentProblem(
  id: string,
  stamp: string,
  load: () => Promise<Problem>,
): Promise<Problem> {
  return kept.get(id, stamp, load);
}
