import { HANDOUT_FORMATS, type HandoutFormat } from '@/domain/handout';
import type { Sentence } from '@/domain/sentence';
import { Handout, type HandoutOptions } from './handouts/handout';
import { lessonList } from './handouts/lesson-list';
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
  if (!format) return writeFile(fileName, contents);
  const handout = new Handout(contents.problem, requireTimetable(contents), options, onProgress);
  return { content: await WRITERS[format](handout), losses: handout.losses };
}
