import type { Problem } from '@/domain/problem';
import { isRefusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { Desk } from '@/server/solver/editing/desk';
import { lessonOptions } from '@/server/solver/editing/lesson-options';
import { repair } from '@/server/solver/editing/repair';
import { suggest } from '@/server/solver/editing/suggest';
import { whyNot } from '@/server/solver/editing/why-not';

const ANSWERERS = { lessonOptions, suggest, whyNot, repair };

export type Question = keyof typeof ANSWERERS;
export type DetailOf<Asked extends Question> = Parameters<(typeof ANSWERERS)[Asked]>[1];
export type AnswerTo<Asked extends Question> = ReturnType<(typeof ANSWERERS)[Asked]>;

export interface AssistantTask {
  question: Question;
  detail: unknown;
  problem: Problem;
  timetable: Timetable;
}

/** An error loses its own fields on the way between threads, so a refusal travels as a value. */
export type AssistantReply = { answer: unknown } | { refused: Sentence };

/** The entry point of the threads that answer the editor's questions. */
export default function reply({
  question,
  detail,
  problem,
  timetable,
}: AssistantTask): AssistantReply {
  try {
    return { answer: ANSWERERS[question](new Desk(problem, timetable), detail as never) };
  } catch (error) {
    if (isRefusal(error)) return { refused: error.sentence };
    throw error;
  }
}
