import { checkTimetable } from '@/domain/integrity';
import { LIMITS } from '@/domain/limits';
import type { Problem } from '@/domain/problem';
import { badInput, refusingAt } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { decodeText } from './decode-text';
import { FORMAT_NAME, readHorariumJson } from './horarium/horarium-json';
import { readFetInstance } from './fet/read-instance';
import { readMfetSolutions } from './fet/m-fet-solutions';
import { isCtt, readCtt } from './itc/ctt';
import { isSol, readSol } from './itc/sol';
import { readJson } from './read-json';
import { readXml } from './xml/xml-node';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface Contents {
  problem: Problem;
  timetable?: Timetable;
}

function termNameFrom(fileName: string): string {
  const base = fileName.split(/[/\\]/).at(-1) ?? '';
  return (
    base
      .replace(/(\.m-fet)?\.\w+$/i, '')
      .slice(0, LIMITS.nameLength)
      .trim() || base
  );
}

function readJsonFile(text: string, earlier: Problem | undefined, notices: Sentence[]): Contents {
  const json = readJson(text);
  if (typeof json !== 'object' || json === null) throw badInput('files.unknownFormat');
  if ('format' in json && json.format === FORMAT_NAME) return readHorariumJson(json, earlier);
  if (!('solutions' in json)) throw badInput('files.unknownFormat');
  if (!earlier) throw badInput('files.timetableBeforeTerm');
  const timetables = readMfetSolutions(earlier, json);
  if (timetables.length > 1)
    notices.push({ key: 'mfet.firstOfSolutions', values: { count: timetables.length } });
  return { problem: earlier, timetable: timetables[0] };
}

function readFile(
  { name, bytes }: InputFile,
  earlier: Problem | undefined,
  notices: Sentence[],
): Contents {
  const text = decodeText(bytes);
  const opening = text.trimStart().charAt(0);
  if (opening === '') throw badInput('files.empty');
  if (opening === '{' || opening === '[') return readJsonFile(text, earlier, notices);
  if (isCtt(text)) return { problem: readCtt(text) };
  if (isSol(text)) {
    if (!earlier) throw badInput('files.timetableBeforeTerm');
    return { problem: earlier, timetable: readSol(earlier, text) };
  }
  const root = opening === '<' ? readXml(text) : undefined;
  if (root?.name !== 'fet') throw badInput('files.unknownFormat');
  return readFetInstance(root, termNameFrom(name));
}

/** Tells files apart by content and merges them in order: a term, then perhaps a timetable. */
export function readFiles(files: InputFile[]): Contents & { notices: Sentence[] } {
  const notices: Sentence[] = [];
  let contents: Contents | undefined;
  for (const file of files) {
    const place = { key: 'place.file', values: { name: file.name } };
    const found: Sentence[] = [];
    const earlier = contents;
    contents = refusingAt(place, (): Contents => {
      const { problem, timetable } = readFile(file, earlier?.problem, found);
      if (!earlier) return { problem, timetable };
      if (problem === earlier.problem)
        return { problem, timetable: timetable ?? earlier.timetable };
      // A result of ours carries its term along; after another term, only its timetable is wanted.
      if (!timetable) throw badInput('files.secondTerm');
      checkTimetable(earlier.problem, timetable);
      return { problem: earlier.problem, timetable };
    });
    notices.push(...found.map((cause) => ({ ...place, values: { ...place.values, cause } })));
  }
  if (!contents) throw badInput('files.none');
  return { ...contents, notices };
}

/** The timetable in a file, for a term that is open already. */
export function readTimetableFor(problem: Problem, file: InputFile): Timetable {
  return refusingAt({ key: 'place.file', values: { name: file.name } }, () => {
    const { timetable } = readFile(file, problem, []);
    if (!timetable) throw badInput('files.noTimetableInIt');
    checkTimetable(problem, timetable);
    return timetable;
  });
}
