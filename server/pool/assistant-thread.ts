import type { Asking } from '@/domain/objection';
import type { Problem } from '@/domain/problem';
import { isRefusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Placement, Timetable } from '@/domain/timetable';
import { exportFile } from '@/server/formats/export-file';
import type { HandoutOptions } from '@/server/formats/handouts/handout';
import { writeDocument } from '@/server/formats/integration/write-document';
import { type InputFile, readTimetableFor } from '@/server/formats/read-files';
import { readStrategies } from '@/server/formats/read-strategies';
import { readTermFile } from '@/server/formats/read-upload';
import {
  importUploads,
  startFromUploads,
  type UploadedSheets,
} from '@/server/formats/sheets/previewed';
import { findAlternatives } from '@/server/solver/alternatives/find-alternatives';
import { compile, type Model } from '@/server/solver/scoring/compile';
import { diagnose, type Inquiry } from '@/server/solver/diagnosis/diagnose';
import { DraftScorer } from '@/server/solver/editing/draft-scorer';
import { classOptions, groupOptions, lessonOptions } from '@/server/solver/editing/options';
import { meetObjection, priceObjections } from '@/server/solver/editing/meet-objection';
import { repair } from '@/server/solver/editing/repair';
import { suggest } from '@/server/solver/editing/suggest';
import { tryEdit } from '@/server/solver/editing/try-edit';
import { whyNot } from '@/server/solver/editing/why-not';
import { RECKONINGS } from './reckonings';

export interface AssistantTask {
  question: Question;
  detail: unknown;
  /** As JSON, which crosses between threads far quicker, and shows whether it has changed. */
  problem: string;
  timetable: string;
  /** In shared memory: its one cell is the share that is done, for work that can tell. */
  progress: Float32Array;
}

/** Compiling a large term takes longer than most answers, and the next question is usually about the same one. */
interface Kept {
  text: string;
  problem?: Problem;
  model?: Model;
  scorer?: DraftScorer;
  /** The timetable that the scorer still holds untouched, as JSON. */
  laidOut?: string;
}

/** What a question is about. Each part is made only if the answer needs it. */
class Matter {
  readonly timetable: Timetable;

  constructor(
    private readonly task: AssistantTask,
    private readonly kept: Kept,
  ) {
    this.timetable = JSON.parse(task.timetable) as Timetable;
  }

  get problem(): Problem {
    return (this.kept.problem ??= JSON.parse(this.task.problem) as Problem);
  }

  get model(): Model {
    return (this.kept.model ??= this.kept.scorer?.model ?? compile(this.problem));
  }

  /** For a search, which may leave it in any state. */
  get scorer(): DraftScorer {
    const { kept, task } = this;
    if (!kept.scorer || kept.laidOut !== task.timetable)
      kept.scorer = new DraftScorer(this.problem, this.timetable, kept.scorer);
    kept.laidOut = undefined;
    return kept.scorer;
  }

  /** A preview undoes all that it tries, so the scorer serves the next one too. */
  preview<About, Options>(
    optionsOf: (scorer: DraftScorer, about: About) => Options,
    about: About,
  ): Options {
    const options = optionsOf(this.scorer, about);
    this.kept.laidOut = this.task.timetable;
    return options;
  }

  readonly onProgress = (share: number): void => void this.task.progress.fill(share);
}

function withScorer<Detail, Answer>(
  answer: (scorer: DraftScorer, detail: Detail) => Answer,
): (matter: Matter, detail: Detail) => Answer {
  return ({ scorer }, detail) => answer(scorer, detail);
}

const ANSWERERS = {
  ...RECKONINGS,
  lessonOptions: (matter: Matter, lessonId: string) => matter.preview(lessonOptions, lessonId),
  classOptions: (matter: Matter, classId: string) => matter.preview(classOptions, classId),
  groupOptions: (matter: Matter, lessonIds: string[]) => matter.preview(groupOptions, lessonIds),
  tryEdit: (matter: Matter, placements: Placement[]) => matter.preview(tryEdit, placements),
  suggest: withScorer(suggest),
  whyNot: withScorer(whyNot),
  priceObjections: (matter: Matter, askings: Asking[]) => matter.preview(priceObjections, askings),
  meetObjection: withScorer(meetObjection),
  repair: ({ scorer }: Matter) => repair(scorer),
  alternatives: ({ model, timetable }: Matter, seed: number) =>
    findAlternatives(model, timetable, seed),
  diagnose: ({ problem, timetable }: Matter, inquiry: Omit<Inquiry, 'from'>) =>
    diagnose(problem, { ...inquiry, from: timetable }),
  exportFile: (
    { problem, timetable, onProgress }: Matter,
    file: { name: string; options: HandoutOptions; hasTimetable: boolean },
  ) =>
    exportFile(
      file.name,
      { problem, timetable: file.hasTimetable ? timetable : undefined },
      file.options,
      onProgress,
    ),
  writeDocument,
  readSheets: ({ problem }: Matter, sheets: UploadedSheets) => importUploads(problem, sheets),
  startFromSheets: (_: Matter, sheets: UploadedSheets & { name: string }) =>
    startFromUploads(sheets),
  readTimetable: ({ problem }: Matter, { file }: { file: InputFile }) =>
    readTimetableFor(problem, file),
  readTerm: (_: Matter, upload: Parameters<typeof readTermFile>[0]) => readTermFile(upload),
  readStrategies: (_: Matter, { file }: { file: InputFile }) => readStrategies(file),
};

export type Question = keyof typeof ANSWERERS;
export type DetailOf<Asked extends Question> = Parameters<(typeof ANSWERERS)[Asked]>[1];
export type AnswerTo<Asked extends Question> = Awaited<ReturnType<(typeof ANSWERERS)[Asked]>>;

/** An error loses its own fields on the way between threads, so a refusal travels as a value. */
export type AssistantReply = { answer: unknown } | { refused: Sentence };

let last: Kept | undefined;

/** The entry point of the threads that answer the editor's questions, diagnose terms, and read and write files. */
export default async function reply(task: AssistantTask): Promise<AssistantReply> {
  const kept = last?.text === task.problem ? last : { text: task.problem };
  // A question that fails may leave its engine in the middle of a trial.
  last = undefined;
  try {
    const answer = await ANSWERERS[task.question](new Matter(task, kept), task.detail as never);
    last = kept;
    return { answer };
  } catch (error) {
    if (isRefusal(error)) return { refused: error.sentence };
    throw error;
  }
}
