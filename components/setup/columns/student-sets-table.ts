import { blankStudentSet } from '@/domain/blanks';
import { groupBy } from '@/domain/names';
import type { StudentSet } from '@/domain/problem';
import { hoursWithin } from '@/domain/shift-totals';
import { leavesOf, shiftsOfSets } from '@/domain/student-sets';
import type { Shift } from '@/domain/week';
import type { TableSpec } from '../table/table-spec';
import type { WorkingSetup } from '../table/working-setup';
import { FieldColumns, namedTable } from './field-columns';
import { idsNamed, namesIn, namesText } from './find-named';
import { studiedHours } from './loads';
import type { Wording } from './wording';

function parentsBySubset(setup: WorkingSetup): Map<string, string[]> {
  const pairs = setup
    .all('studentSets')
    .flatMap(({ id, subsetIds }) => subsetIds.map((subset) => [subset, id]));
  return new Map(
    [...groupBy(pairs, ([subset]) => subset)].map(([subset, own]) => [
      subset,
      own.map(([, id]) => id),
    ]),
  );
}

function shiftsBySet(setup: WorkingSetup): Map<string, Shift[]> {
  return shiftsOfSets(setup.all('studentSets'));
}

/** It is the parents that list their subsets. */
function writeParents(text: string, { id }: StudentSet, setup: WorkingSetup): void {
  const parents = idsNamed(setup, 'studentSets', text);
  const sets = setup.all('studentSets');
  const nested = sets.map((set) => {
    const isParent = parents.includes(set.id);
    if (isParent === set.subsetIds.includes(id)) return set;
    return {
      ...set,
      subsetIds: isParent ? [...set.subsetIds, id] : set.subsetIds.filter((other) => other !== id),
    };
  });
  leavesOf(nested);
  for (const set of nested.filter((set, at) => set !== sets[at]))
    setup.putNamed('studentSets', set);
}

export function studentSetsTable(wording: Wording): TableSpec<StudentSet> {
  const { t } = wording;
  const fields = new FieldColumns<StudentSet>(wording, (row, setup) =>
    setup.putNamed('studentSets', row),
  );
  const shiftsOf = ({ id }: StudentSet, setup: WorkingSetup): Shift[] =>
    setup.once(shiftsBySet).get(id) ?? [];
  return namedTable('studentSets', blankStudentSet(), [
    fields.text('name', { label: t('columns.studentSet'), isBasic: true }),
    fields.text('programme', {
      label: t('columns.programme'),
      suggestions: (setup) => setup.all('studentSets').flatMap(({ programme }) => programme || []),
    }),
    fields.shifts('shifts', {
      label: t('columns.shift'),
      hint: t('columns.hints.studentShifts'),
      implied: (set, setup) => wording.shifts(shiftsOf(set, setup)),
    }),
    fields.count('size', 0, { label: t('columns.size'), isBasic: true }),
    {
      id: 'parents',
      label: t('columns.parents'),
      hint: t('columns.hints.parents'),
      kind: 'list',
      isBasic: true,
      text: ({ id }, setup) =>
        namesText(setup, 'studentSets', setup.once(parentsBySubset).get(id) ?? []),
      suggestions: (setup) => namesIn(setup, 'studentSets'),
      write: writeParents,
    },
    {
      id: 'load',
      label: t('columns.studiedHours'),
      hint: t('columns.hints.studiedHours'),
      kind: 'number',
      isUsed: ({ shifts }) => shifts.length > 0,
      text: (set, setup) =>
        [
          setup.once(studiedHours).get(set.id) ?? 0,
          hoursWithin(setup.opened.week, shiftsOf(set, setup)),
        ]
          .map((hours) => wording.number(hours))
          .join(' / '),
    },
    fields.text('note', { label: t('columns.note') }),
  ]);
}
