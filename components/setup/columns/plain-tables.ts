import { blankRoom } from '@/domain/blanks';
import { groupBy } from '@/domain/names';
import type { Class, Room, Subject } from '@/domain/problem';
import type { Contract } from '@/domain/professor';
import { badInput } from '@/domain/refusal';
import type { TableSpec } from '../table/table-spec';
import type { WorkingSetup } from '../table/working-setup';
import { FieldColumns, namedTable } from './field-columns';
import type { Wording } from './wording';

function classesBySubject(setup: WorkingSetup): Map<string, Class[]> {
  return groupBy(setup.all('classes'), ({ subjectId }) => subjectId);
}

export function codedTable(list: 'subjects' | 'tags', wording: Wording): TableSpec<Subject> {
  const { t } = wording;
  const fields = new FieldColumns<Subject>(wording, (row, setup) => setup.putNamed(list, row));
  const classes = {
    id: 'classes',
    label: t('setup.classes.title'),
    kind: 'number' as const,
    isUsed: (): boolean => false,
    text: ({ id }: Subject, setup: WorkingSetup): string =>
      String(setup.once(classesBySubject).get(id)?.length ?? 0),
  };
  return namedTable(list, { code: '', note: '' }, [
    fields.text('name', { label: t(`columns.${list}`), isBasic: true }),
    fields.text('code', { label: t('columns.code'), isBasic: true }),
    ...(list === 'subjects' ? [classes] : []),
    fields.text('note', { label: t('columns.note') }),
  ]);
}

export function roomsTable(wording: Wording): TableSpec<Room> {
  const { t } = wording;
  const fields = new FieldColumns<Room>(wording, (row, setup) => setup.putNamed('rooms', row));
  return namedTable('rooms', blankRoom(), [
    fields.text('name', { label: t('columns.room'), isBasic: true }),
    fields.text('building', {
      label: t('columns.building'),
      isBasic: true,
      suggestions: (setup) => setup.all('rooms').flatMap(({ building }) => building || []),
    }),
    fields.count('capacity', null, { label: t('columns.capacity'), isBasic: true }),
    fields.check('laboratory', { label: t('columns.lab'), isBasic: true }),
    fields.features('features', {
      label: t('columns.features'),
      hint: t('columns.hints.roomFeatures'),
    }),
    fields.text('note', { label: t('columns.note') }),
  ]);
}

export function contractsTable(wording: Wording): TableSpec<Contract> {
  const { t } = wording;
  const fields = new FieldColumns<Contract>(wording, (row, setup) =>
    setup.putNamed('contracts', row),
  );
  const holdersOf = ({ id }: Contract, setup: WorkingSetup): number =>
    setup.all('professors').filter(({ contractId }) => contractId === id).length;
  return {
    ...namedTable('contracts', { leastHours: null, mostHours: null }, [
      fields.text('name', { label: t('columns.contract'), isBasic: true }),
      ...fields.limits<Contract>(() => ({ isBasic: true })),
      {
        id: 'holders',
        label: t('setup.professors.title'),
        kind: 'number',
        text: (contract, setup) => String(holdersOf(contract, setup)),
      },
    ]),
    requireRemovable: (contract, setup) => {
      const count = holdersOf(contract, setup);
      if (count > 0) throw badInput('table.faults.contractInUse', { name: contract.name, count });
    },
  };
}
