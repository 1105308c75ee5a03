import type { Problem } from '@/domain/problem';
import type { Choices } from '@/domain/sheet-import';
import { CONTINUITY_RULES, departmentRulesFor } from '@/server/presets/department-rules';
import { emptyTerm } from '@/server/presets/empty-term';
import { lunchBreak, type RuleDraft, usualRulesFor } from '@/server/presets/usual-rules';
import type { Say } from '@/server/presets/usual-week';
import {
  type Imported,
  readSheets,
  type ReadSheets,
  type Setting,
  takeSheets,
} from './import-tables';
import type { SheetRecord } from './records/record';
import type { Table } from './table';

/** What release 0.1.0 had no column for. */
const LATER_FACTS = [
  ...([
    'contract',
    'leastHours',
    'mostHours',
    'reductions',
    'shifts',
    'classCount',
    'parent',
    'avoided',
  ] as const),
  ...(['weeks', 'features', 'share', 'rank', 'score', 'activity'] as const),
] satisfies (keyof SheetRecord)[];

function mayBeOfFirstRelease({ tables }: ReadSheets): boolean {
  const hasClasses = tables.some(({ kind }) => kind === 'classes');
  return tables.every(
    ({ kind, reporter, records }) =>
      !['periods', 'studentSets'].includes(kind) &&
      (kind !== 'timetable' || hasClasses) &&
      !reporter.has('choice', 'gridRank', 'gridScore') &&
      records.every((record) => LATER_FACTS.every((fact) => record[fact] === undefined)),
  );
}

/** Professors who are only a first draft are kept where they can be: nobody has given preferences yet. */
function rulesOfNewTerm(term: Problem): RuleDraft[] {
  const hasDraft = term.classes.some(({ previousProfessorIds }) => previousProfessorIds.length > 0);
  return [...departmentRulesFor(term), ...(hasDraft ? [CONTINUITY_RULES['keep-professors']] : [])];
}

export type NewTerm = Pick<Problem, 'name'> &
  Partial<Pick<Problem, 'startsOn' | 'endsOn' | 'institution'>>;

/**
 * Makes a term from sheets alone, with the week that they call for and a department's usual rules.
 * Unseen, sheets that say no more than release 0.1.0 could read get its week and its rules, so that
 * scripts give what they gave.
 */
export function startTerm(
  details: NewTerm,
  tables: Table[],
  choices: Choices,
  setting: Setting & { say: Say },
): Imported {
  const { say, isPreviewed } = setting;
  const empty = { ...emptyTerm(details.name, say), ...details };
  const read = (): ReadSheets => readSheets(tables, choices, setting, empty.startsOn);
  let sheets = read();
  if (!isPreviewed && !choices.week && mayBeOfFirstRelease(sheets)) {
    const rulesFor: Setting['rulesFor'] = (term) => [...usualRulesFor(term), lunchBreak(say)];
    const { saysMore, ...old } = takeSheets(
      empty,
      sheets,
      { ...choices, week: 'term' },
      { ...setting, rulesFor },
    );
    if (!saysMore && !old.report.week?.isUnfit) return old;
    sheets = read();
  }
  const { saysMore, ...imported } = takeSheets(
    { ...empty, rules: [] },
    sheets,
    { ...choices, week: choices.week === 'term' ? undefined : choices.week },
    {
      ...setting,
      rulesFor: rulesOfNewTerm,
    },
  );
  return imported;
}
