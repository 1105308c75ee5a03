import { HANDOUT_FORMATS } from '@/domain/handout';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { writeHorariumJson } from './horarium/horarium-json';
import { writeMfetSolutions } from './fet/m-fet-solutions';
import { writeMfetInstance } from './fet/write-instance';
import { writeFet } from './fet/write-fet';
import { writeSol } from './itc/sol';
import type { Contents } from './read-files';

type Writer = (contents: Contents, losses: Sentence[]) => string;

export function requireTimetable({ timetable }: Contents): Timetable {
  if (!timetable) throw badInput('files.timetableMissing');
  return timetable;
}

/** The first ending that fits wins, so the longer ones come first. */
const WRITERS: Record<string, Writer> = {
  '.solutions.json': (contents, losses) =>
    writeMfetSolutions(contents.problem, requireTimetable(contents), losses),
  '.m-fet.xml': ({ problem, timetable }, losses) => {
    if (timetable) losses.push({ key: 'losses.timetable' });
    return writeMfetInstance(problem, losses);
  },
  '.fet': ({ problem, timetable }, losses) => writeFet(problem, timetable, losses),
  '.sol': (contents, losses) => writeSol(contents.problem, requireTimetable(contents), losses),
  '.json': ({ problem, timetable }) => writeHorariumJson(problem, timetable),
};

function writerFor(fileName: string): Writer {
  const endings = Object.keys(WRITERS);
  const ending = endings.find((candidate) => fileName.toLowerCase().endsWith(candidate));
  if (!ending)
    throw badInput('files.unknownEnding', {
      name: fileName,
      endings: [...endings, ...HANDOUT_FORMATS.map((format) => `.${format}`)].join(', '),
    });
  return WRITERS[ending];
}

/** The file's content, in the format that its name asks for, and what that format cannot hold. */
export function writeFile(
  fileName: string,
  contents: Contents,
): { content: string; losses: Sentence[] } {
  const losses: Sentence[] = [];
  const content = writerFor(fileName)(contents, losses);
  return {
    content,
    losses: [...new Map(losses.map((loss) => [JSON.stringify(loss), loss])).values()],
  };
}
