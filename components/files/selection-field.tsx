import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Bound, SelectField } from '@/components/ui/fields';
import type { Option } from '@/components/ui/segmented';
import type { Selection } from '@/domain/handout';
import type { TimetableView } from '@/domain/timetable-view';

export type Members = Pick<TimetableView, 'studentSets' | 'professors' | 'rooms'>;

const PERSPECTIVES = ['studentSets', 'professors', 'rooms'] as const;
const keyOf = ({ of, id }: Selection): string => [of, id].join(' ');

/** `allowsEach` offers a week for each member, for the formats that have pages. */
export function SelectionField({
  members,
  allowsEach,
  value,
  onChange,
}: Bound<Selection> & { members: Members; allowsEach?: boolean }): ReactNode {
  const t = useTranslations();
  const present = PERSPECTIVES.filter((of) => members[of].length > 0);
  const choices: (Omit<Option<string>, 'value'> & { selection: Selection })[] = [
    { label: t('exports.whole'), selection: { of: 'department' } },
    ...(allowsEach
      ? [
          ...present.map((of) => ({ label: t(`exports.each.${of}`), selection: { of } })),
          { label: t('exports.everything'), selection: {} },
        ]
      : []),
    ...present.flatMap((of) =>
      members[of].map(({ id, name }) => ({
        label: name,
        group: t(`timetable.by.${of}`),
        selection: { of, id },
      })),
    ),
  ];
  const find = (key: string): Selection =>
    (choices.find(({ selection }) => keyOf(selection) === key) ?? choices[0]).selection;
  return (
    <SelectField
      label={t('exports.whose')}
      options={choices.map(({ selection, ...option }) => ({ ...option, value: keyOf(selection) }))}
      value={keyOf(find(keyOf(value)))}
      onChange={(key) => onChange(find(key))}
    />
  );
}
