import { blankProfessor } from '@/domain/blanks';
import { hourLimitsOf } from '@/domain/hour-limits';
import type { Professor } from '@/domain/professor';
import { badInput } from '@/domain/refusal';
import { readNameAndHours } from '@/domain/written/numbers';
import { partsOf } from '@/domain/written/words';
import type { TableSpec } from '../table/table-spec';
import type { WorkingSetup } from '../table/working-setup';
import { FieldColumns, namedTable } from './field-columns';
import { idNamed, namesIn, namesText } from './find-named';
import { fixedHours } from './loads';
import type { Wording } from './wording';

function putProfessor(professor: Professor, setup: WorkingSetup): void {
  const email = professor.email?.toLowerCase();
  const holder =
    email &&
    setup.all('professors').find((other) => other.email === email && other.id !== professor.id);
  if (holder) throw badInput('table.faults.emailTaken', { name: holder.name });
  setup.putNamed('professors', professor);
}

function readReductions(text: string): Professor['reductions'] {
  return partsOf(text).map((part) => {
    const { name, hours } = readNameAndHours(part);
    if (hours === null) throw badInput('table.faults.notAReduction', { text: part });
    return { name, hours };
  });
}

export function professorsTable(wording: Wording): TableSpec<Professor> {
  const { t } = wording;
  const fields = new FieldColumns<Professor>(wording, putProfessor);
  const limitsOf = (professor: Professor, setup: WorkingSetup): string =>
    wording.limits(hourLimitsOf(professor, setup.all('contracts')));
  return namedTable('professors', blankProfessor(), [
    fields.text('name', { label: t('columns.professor'), isBasic: true }),
    fields.of<string | null>(
      'email',
      (email) => email ?? '',
      (text) => text || null,
      {
        label: t('account.email'),
        hint: t('setup.professors.emailHint'),
        isBasic: true,
      },
    ),
    fields.of<string | null>(
      'contractId',
      (id, setup) => namesText(setup, 'contracts', [id]),
      (text, setup) => (text === '' ? null : idNamed(setup, 'contracts', text)),
      {
        label: t('columns.contract'),
        hint: t('columns.hints.contract'),
        suggestions: (setup) => namesIn(setup, 'contracts'),
      },
    ),
    ...fields.limits<Professor>((field) => ({
      hint: t('columns.hints.personalHours'),
      implied: ({ contractId }, setup) =>
        wording.number(setup.get('contracts', contractId)?.[field] ?? null),
    })),
    fields.of<Professor['reductions']>(
      'reductions',
      (reductions) =>
        reductions.map(({ name, hours }) => wording.withHours(name, hours)).join(' + '),
      readReductions,
      {
        label: t('columns.reductions'),
        hint: t('columns.hints.reductions'),
        kind: 'list',
        suggestions: (setup) =>
          setup
            .all('professors')
            .flatMap(({ reductions }) =>
              reductions.map(({ name, hours }) => wording.withHours(name, hours)),
            ),
      },
    ),
    fields.shifts('shifts', {
      label: t('columns.shifts'),
      hint: t('columns.hints.professorShifts'),
    }),
    fields.check('active', {
      label: t('columns.active'),
      hint: t('setup.professors.activeHint'),
      isBasic: true,
      startsTicked: true,
    }),
    {
      id: 'limits',
      label: t('columns.limits'),
      hint: t('columns.hints.limits'),
      kind: 'number',
      text: limitsOf,
    },
    {
      id: 'fixedHours',
      label: t('columns.fixedHours'),
      hint: t('columns.hints.fixedHours'),
      kind: 'number',
      text: ({ id }, setup) => wording.number(setup.once(fixedHours).get(id) ?? null),
      isUsed: (professor, setup) =>
        limitsOf(professor, setup) !== '' && setup.once(fixedHours).has(professor.id),
    },
    fields.text('note', { label: t('columns.note') }),
  ]);
}
