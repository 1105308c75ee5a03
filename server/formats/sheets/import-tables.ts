// Grids to records, and records to changes in a term.
import { checkIntegrity } from '@/domain/integrity';
import type { Problem } from '@/domain/problem';
import { isRefusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import {
  type Choices,
  type ImportReport,
  type KnownHeader,
  NO_CHOICES,
  TABLE_KINDS,
  type WeekPreview,
} from '@/domain/sheet-import';
import { suspectsOf } from '@/domain/suspects';
import type { Timetable } from '@/domain/timetable';
import { slotKey, slotPositions } from '@/domain/week';
import { speaker } from '@/messages';
import { numbered, type RuleDraft } from '@/server/presets/usual-rules';
import type { Say } from '@/server/presets/usual-week';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { describeImport, summaryOf } from './describe-import';
import { answersIn, readLayouts } from './layout/read-layouts';
import { readRecords } from './records/read-records';
import type { Table } from './table';
import { Offerings } from './take/classes';
import { type ReadTable, takeRecords } from './take/take-records';
import { TermDraft } from './take/term-draft';
import { withWeek } from './week/change-week';
import { chooseWeek, type ChosenWeek } from './week/choose-week';
import { listedPeriods } from './week/listed-periods';

/** Of a new term with more classes than this, the summary says all that anyone would read. */
const MOST_LISTED = 2000;

/** The circumstances of an import, as opposed to what the coordinator has chosen. */
export interface Setting {
  /** Names the days that a week gains. */
  say?: Say;
  knownHeaders?: KnownHeader[];
  /** Whether the coordinator sees the changes before they are made. */
  isPreviewed?: boolean;
  /** Whether only the report is wanted, so that the term need not be compiled. */
  isTrial?: boolean;
  /** For a term that the sheets start: its rules, once it is filled. */
  rulesFor?: (problem: Problem) => RuleDraft[];
}

export interface Imported {
  /** The term as it was, if there is any objection. */
  problem: Problem;
  timetable?: Timetable;
  report: ImportReport;
}

/** Tables as typed records, which can be taken into one term or another. */
export interface ReadSheets {
  tables: ReadTable[];
  report: ImportReport;
}

export function readSheets(
  tables: Table[],
  choices: Choices,
  { knownHeaders = [] }: Setting,
  startsOn: string | null,
): ReadSheets {
  const report: ImportReport = {
    tables: [],
    added: [],
    changed: [],
    skipped: [],
    warnings: [],
    objections: [],
    questions: [],
    suspects: [],
    given: {},
    learnt: [],
  };
  const reporters = readLayouts(tables, choices, knownHeaders, report);
  const year = startsOn ? Number(startsOn.slice(0, 4)) : undefined;
  const read = reporters.flatMap((reporter, position) => {
    const kind = reporter?.layout.kind;
    return reporter && kind
      ? {
          kind,
          reporter,
          records: readRecords(reporter, kind, tables[position].isText ?? false, year),
        }
      : [];
  });
  read.sort((first, second) => TABLE_KINDS.indexOf(first.kind) - TABLE_KINDS.indexOf(second.kind));
  report.learnt = answersIn(reporters, choices);
  return { tables: read, report };
}

function weekPreview(
  { source, fit }: ChosenWeek,
  isNew: boolean,
  { tables: read, report }: ReadSheets,
  { problem, timetable }: { problem: Problem; timetable: Timetable },
): WeekPreview {
  const { week } = problem;
  const positions = slotPositions(week);
  const durations = new Map(problem.lessons.map(({ id, duration }) => [id, duration]));
  const lessons = Array.from(positions, () => 0);
  for (const { lessonId, start } of timetable.placements)
    for (let offset = 0; start && offset < (durations.get(lessonId) ?? 0); offset++)
      lessons[(positions.get(slotKey(start)) ?? 0) + offset]++;
  const isUnfit =
    report.objections.length > 0 &&
    read.some(({ records }) =>
      records.some(({ meetings }) => meetings?.some((meeting) => !fit.holds(meeting))),
    );
  return { week, source, isNew, isUnfit, lessons };
}

/** What a whole term breaks, though each row was sound, is an objection too. */
function checked(
  problem: Problem,
  { rulesFor, isTrial }: Setting,
  report: ImportReport,
): Problem | undefined {
  try {
    if (!isTrial)
      return parseProblem(rulesFor ? { ...problem, rules: numbered(rulesFor(problem)) } : problem);
    checkIntegrity(problem);
    return problem;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    report.objections.push({ sentence: error.sentence, offers: [] });
    return undefined;
  }
}

/** `saysMore` is whether the sheets said anything that release 0.1.0 had no way to hold. */
export function takeSheets(
  before: Problem,
  { tables, report }: ReadSheets,
  choices: Choices,
  setting: Setting,
): Imported & { saysMore: boolean } {
  const { say = speaker('en'), rulesFor, isPreviewed = false } = setting;
  const records = tables.flatMap((table) => table.records);
  const periods = tables.find(({ kind }) => kind === 'periods');
  const listed = periods && listedPeriods(periods.records, periods.reporter, before.week.periods);
  const isUnchosen = rulesFor !== undefined && choices.week !== 'term';
  const chosen = chooseWeek({
    term: before,
    isUnchosen,
    choice: choices.week,
    listed: listed?.length ? listed : undefined,
    records,
    say,
  });
  const isNewWeek = JSON.stringify(chosen.week) !== JSON.stringify(before.week);
  const base = !isNewWeek
    ? before
    : rulesFor
      ? { ...before, week: chosen.week }
      : withWeek(before, chosen.week);
  if (chosen.caveat) report.warnings.push({ key: `sheets.${chosen.caveat}` });
  if (isNewWeek && before.lessons.length > 0 && chosen.week.periods !== before.week.periods)
    report.warnings.push({ key: 'sheets.weekReplaced' });

  const term = new TermDraft(base, choices.meanings, records);
  const offerings = new Offerings(
    term,
    chosen.fit,
    choices.given,
    isPreviewed,
    rulesFor !== undefined,
  );
  takeRecords(tables, offerings, report);
  const filled = term.problem;
  const kept = new Set(filled.lessons.flatMap(({ id, active }) => (active ? id : [])));
  const timetable = {
    placements: [...offerings.placements.values()].filter(({ lessonId }) => kept.has(lessonId)),
  };
  report.given = offerings.given;
  if (isNewWeek || rulesFor || records.some(({ meetings }) => meetings?.length))
    report.week = weekPreview(
      chosen,
      isNewWeek,
      { tables, report },
      { problem: filled, timetable },
    );
  const refused = { problem: before, report, saysMore: term.saysMore };
  if (report.objections.length > 0) return refused;

  const isListed = !rulesFor || filled.classes.length <= MOST_LISTED;
  const { added, changed } = isListed ? describeImport(base, filled) : report;
  if (isNewWeek && !rulesFor) changed.unshift({ key: 'sheets.newWeek' });
  const problem =
    added.length + changed.length === 0 && !rulesFor ? before : checked(filled, setting, report);
  if (!problem) return refused;
  const isAboutClasses =
    rulesFor !== undefined || tables.some(({ kind }) => kind === 'classes' || kind === 'timetable');
  const suspects: Sentence[] = [...report.suspects, ...(isAboutClasses ? suspectsOf(problem) : [])];
  return {
    ...refused,
    problem,
    timetable: offerings.hasTimetable ? timetable : undefined,
    report: { ...report, added, changed, suspects, summary: summaryOf(problem, timetable) },
  };
}

/** Reads tables into a term. It only adds and changes: nothing that they leave out is removed. */
export function importTables(
  before: Problem,
  tables: Table[],
  choices = NO_CHOICES,
  setting: Setting = {},
): Imported {
  const { saysMore, ...imported } = takeSheets(
    before,
    readSheets(tables, choices, setting, before.startsOn),
    choices,
    setting,
  );
  return imported;
}
