import { isInvisible } from '@/domain/fields';
import { checkTimetable } from '@/domain/integrity';
import { invisibleNameNotices } from '@/domain/invisible-names';
import { LIMITS } from '@/domain/limits';
import type { Problem } from '@/domain/problem';
import { badInput, refusingAt } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { ImportReport } from '@/domain/sheet-import';
import type { Timetable } from '@/domain/timetable';
import { speaker } from '@/messages';
import type { Say } from '@/server/presets/usual-week';
import { decodeText } from './decode-text';
import { FORMAT_NAME, readHorariumJson } from './horarium/horarium-json';
import { readFetInstance } from './fet/read-instance';
import { readMfetSolutions } from './fet/m-fet-solutions';
import { isCtt, readCtt } from './itc/ctt';
import { isSol, readSol } from './itc/sol';
import { isJson, refuseLeadingText, withoutInvisibleStart } from './leading-matter';
import { readJson } from './read-json';
import { importTables } from './sheets/import-tables';
import { isWorkbook, readTables } from './sheets/read-tables';
import { startTerm } from './sheets/start-term';
import type { Table } from './sheets/table';
import { choicesFrom, linesOf, type SheetOptions, SheetsRefused } from './sheets/unattended';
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
  const name = base
    .replace(/(\.m-fet)?\.\w+$/i, '')
    .slice(0, LIMITS.nameLength)
    .trim();
  return name === '' || isInvisible(name) ? base : name;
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

/** Whatever is not one of the other formats. */
function isSpreadsheet({ bytes }: InputFile): boolean {
  if (isWorkbook(bytes)) return true;
  const text = withoutInvisibleStart(decodeText(bytes));
  if (isJson(text)) return false;
  refuseLeadingText(text);
  return !/^\s*</.test(text) && !isCtt(text) && !isSol(text);
}

function readFile(
  { name, bytes }: InputFile,
  earlier: Problem | undefined,
  notices: Sentence[],
): Contents {
  const text = withoutInvisibleStart(decodeText(bytes));
  if (isJson(text)) return readJsonFile(text, earlier, notices);
  if (isCtt(text)) return { problem: readCtt(text) };
  if (isSol(text)) {
    if (!earlier) throw badInput('files.timetableBeforeTerm');
    return { problem: earlier, timetable: readSol(earlier, text) };
  }
  const root = readXml(text);
  if (root.name !== 'fet') throw badInput('files.unknownFormat');
  return readFetInstance(root, termNameFrom(name));
}

function inFile<Result>({ name }: InputFile, work: () => Result): Result {
  return refusingAt({ key: 'place.file', values: { name } }, work);
}

export function tablesOf(file: InputFile): Table[] {
  return inFile(file, () => readTables(file.name, file.bytes));
}

function withTables(
  earlier: Contents | undefined,
  tables: Table[],
  say: Say,
  options: SheetOptions,
): Contents & { report: ImportReport } {
  const choices = choicesFrom(tables, options);
  const { problem, timetable, report } = earlier
    ? importTables(earlier.problem, tables, choices, { say })
    : startTerm({ name: termNameFrom(tables[0].file), ...options.dates }, tables, choices, { say });
  if (report.objections.length > 0) throw new SheetsRefused(report);
  return { problem, timetable: timetable ?? earlier?.timetable, report };
}

function merged(earlier: Contents | undefined, { problem, timetable }: Contents): Contents {
  if (!earlier) return { problem, timetable };
  if (problem === earlier.problem) return { problem, timetable: timetable ?? earlier.timetable };
  // A result of ours carries its term along; after another term, only its timetable is wanted.
  if (!timetable) throw badInput('files.secondTerm');
  checkTimetable(earlier.problem, timetable);
  return { problem: earlier.problem, timetable };
}

/**
 * Tells files apart by content and merges them in order: a term, spreadsheets, a timetable.
 * Spreadsheets with no term before them start one, whose days `say` names.
 */
export function readFiles(
  files: InputFile[],
  say: Say = speaker('en'),
  options: SheetOptions = {},
): Contents & { notices: Sentence[]; suspects?: Sentence[] } {
  let suspects: Sentence[] | undefined;
  const notices: Sentence[] = [];
  let contents: Contents | undefined;
  // Spreadsheets that follow each other are read together, so their order does not matter.
  let waiting: Table[] = [];
  const takeWaiting = (): Contents | undefined => {
    const tables = waiting;
    waiting = [];
    if (tables.length === 0) return contents;
    const { report, ...taken } = withTables(contents, tables, say, options);
    notices.push(...linesOf(report));
    suspects = report.suspects;
    return taken;
  };
  for (const file of files) {
    if (inFile(file, () => isSpreadsheet(file))) {
      waiting.push(...tablesOf(file));
      continue;
    }
    const earlier = takeWaiting();
    const found: Sentence[] = [];
    contents = inFile(file, () => merged(earlier, readFile(file, earlier?.problem, found)));
    if (!earlier) found.push(...invisibleNameNotices(contents.problem));
    notices.push(
      ...found.map((cause) => ({ key: 'place.file', values: { name: file.name, cause } })),
    );
  }
  contents = takeWaiting();
  if (!contents) throw badInput('files.none');
  if (options.week && !suspects) throw badInput('sheets.cli.weekWithoutSheets');
  return { ...contents, notices, suspects };
}

/** The timetable in a file, for a term that is open already. */
export function readTimetableFor(problem: Problem, file: InputFile): Timetable {
  const sheet =
    inFile(file, () => isSpreadsheet(file)) &&
    withTables({ problem }, tablesOf(file), speaker('en'), { week: 'term' });
  const { timetable } = sheet || inFile(file, () => readFile(file, problem, []));
  return inFile(file, () => {
    const changes = sheet ? [...sheet.report.added, ...sheet.report.changed] : [];
    if (timetable && changes.length > 0)
      throw badInput('sheets.changesTerm', { changes: changes.slice(0, 3) });
    if (!timetable) throw badInput('files.noTimetableInIt');
    checkTimetable(problem, timetable);
    return timetable;
  });
}
