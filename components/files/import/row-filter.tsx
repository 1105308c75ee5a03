import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { type Bound, SelectField } from '@/components/ui/fields';
import { PickMany } from '@/components/ui/pick-many';
import type { ColumnPreview, TableChoices } from '@/domain/sheet-import';

type Filters = NonNullable<TableChoices['only']>;

export function ValuesFilter({
  column,
  preview: { header, values = [] },
  value,
  onChange,
}: Bound<Filters> & { column: number; preview: ColumnPreview }): ReactNode {
  const t = useTranslations('importing.filter');
  const { [column]: kept = [], ...others } = value;
  return (
    <PickMany
      label={t('values', { header })}
      options={values.map(({ text, rows }) => ({ value: text, label: t('value', { text, rows }) }))}
      value={kept}
      onChange={(chosen) => onChange(chosen.length > 0 ? { ...others, [column]: chosen } : others)}
    />
  );
}

/** For a sheet of a whole university: reads only some of its rows. */
export function RowFilter({
  columns,
  ...filters
}: Bound<Filters> & { columns: ColumnPreview[] }): ReactNode {
  const t = useTranslations('importing.filter');
  const [opened, setOpened] = useState('');
  const offered = [...columns.entries()].filter(
    ([, { values, field }]) => values && field !== 'term',
  );
  if (offered.length === 0) return null;
  return (
    <div className="flex flex-col gap-3">
      <div className="max-w-xs">
        <SelectField
          label={t('column')}
          options={[
            { value: '', label: t('none') },
            ...offered.map(([column, { header }]) => ({ value: String(column), label: header })),
          ]}
          value={opened}
          onChange={setOpened}
        />
      </div>
      {offered.map(
        ([column, preview]) =>
          (String(column) === opened || column in filters.value) && (
            <ValuesFilter key={column} {...{ column, preview }} {...filters} />
          ),
      )}
    </div>
  );
}
