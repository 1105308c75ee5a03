import { HANDOUT_FORMATS, type HandoutFormat } from '@/domain/handout';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import { WorkloadWords } from '@/domain/workload-words';
import { Handout, type HandoutOptions } from './handouts/handout';
import { lessonList } from './handouts/lesson-list';
import { dutyList } from './handouts/workload-lists';
import type { Contents } from './read-files';
import { writeCsv } from './sheets/write-csv';
import { requireTimetable, writeFile } from './write-file';

/** The libraries are loaded on demand; they would double the time that a command takes to start. */
const WRITERS: Record<HandoutFormat, (handout: Handout) => Promise<string | Uint8Array>> = {
  pdf: async (handout) => (await import('./handouts/write-pdf')).writePdf(handout),
  xlsx: async (handout) => (await import('./handouts/write-xlsx')).writeXlsx(handout),
  ics: async (handout) => (await import('./handouts/write-ics')).writeIcs(handout),
  csv: (handout) => Promise.resolve(writeCsv(lessonList(handout), handout.options.locale)),
};

const WORKLOAD_WRITERS: Partial<
  Record<HandoutFormat, (handout: Handout, words: WorkloadWords) => Promise<string | Uint8Array>>
> = {
  pdf: async (...given) => (await import('./handouts/workload-pdf')).writeWorkloadPdf(...given),
  xlsx: async (...given) => (await import('./handouts/workload-xlsx')).writeWorkloadXlsx(...given),
  csv: ({ options }, words) => Promise.resolve(writeCsv(dutyList(words), options.locale)),
};

function writerFor(
  format: HandoutFormat | undefined,
  { workload }: HandoutOptions,
): (typeof WRITERS)[HandoutFormat] | undefined {
  if (!workload) return format && WRITERS[format];
  const write = format && WORKLOAD_WRITERS[format];
  if (!write) throw badInput('workload.wrongFormat');
  return (handout) => write(handout, new WorkloadWords(workload, handout.say));
}

export interface Exported {
  content: string | Uint8Array;
  losses: Sentence[];
}

/** Writes in any format, by the name's ending: a handout, or a file of the whole term. */
export async function exportFile(
  fileName: string,
  contents: Contents,
  options: HandoutOptions,
  onProgress?: (share: number) => void,
): Promise<Exported> {
  const format = HANDOUT_FORMATS.find((ending) => fileName.toLowerCase().endsWith(`.${ending}`));
  const write = writerFor(format, options);
  if (!write) return writeFile(fileName, contents);
  const handout = new Handout(contents.problem, requireTimetable(contents), options, onProgress);
  return { content: await write(handout), losses: handout.losses };
}
