import type { Problem } from '@/domain/problem';
import { isRefusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { exportFile } from '@/server/formats/export-file';
import type { HandoutOptions } from '@/server/formats/handouts/handout';
import { diagnose, type Inquiry } from '@/server/solver/diagnosis/diagnose';
import { Desk } from '@/server/solver/editing/desk';
import { lessonOptions } from '@/server/solver/editing/lesson-options';
import { repair } from '@/server/solver/editing/repair';
import { suggest } from '@/server/solver/editing/suggest';
import { whyNot } from '@/server/solver/editing/why-not';

const ANSWERERS = {
  lessonOptions,
  suggest,
  whyNot,
  repair,
  exportFile: (
    { problem, timetable }: Desk,
    {
      name,
      options,
      hasTimetable,
    }: { name: string; options: HandoutOptions; hasTimetable: boolean },
  ) => exportFile(name, { problem, timetable: hasTimetable ? timetable : undefined }, options),
  diagnose: ({ problem, timetable }: Desk, inquiry: Omit<Inquiry, 'from'>) =>
    diagnose(problem, { ...inquiry, from: timetable }),
};

export type Question = keyof typeof ANSWERERS;
export type DetailOf<Asked extends Question> = Parameters<(typeof ANSWERERS)[Asked]>[1];
export type AnswerTo<Asked extends Question> = Awaited<ReturnType<(typeof ANSWERERS)[Asked]>>;

export interface AssistantTask {
  question: Question;
  detail: unknown;
  /** As JSON, which crosses between threads far quicker, and shows whether it has changed. */
  problem: string;
  timetable: Timetable;
}

/** An error loses its own fields on the way between threads, so a refusal travels as a value. */
export type AssistantReply = { answer: unknown } | { refused: Sentence };

/** Compiling a large term takes longer than most answers, and the next question is usually about the same one. */
let last: { problem: string; desk: Desk } | undefined;

/** The entry point of the threads that answer the editor's questions, say why a term has no timetable, and write files. */
export default async function reply({
  question,
  detail,
  problem,
  timetable,
}: AssistantTask): Promise<AssistantReply> {
  const earlier = last?.problem === problem ? last.desk : undefined;
  // A question that fails may leave its engine in the middle of a trial.
  last = undefined;
  try {
    const desk = new Desk(earlier?.problem ?? (JSON.parse(problem) as Problem), timetable, earlier);
    const answer = await ANSWERERS[question](desk, detail as never);
    last = { problem, desk };
    return { answer };
  } catch (error) {
    if (isRefusal(error)) return { refused: error.sentence };
    throw error;
  }
}
