import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Bound, SelectField } from '@/components/ui/fields';
import { Panel } from '@/components/ui/page';
import { Paged } from '@/components/ui/search';
import {
  FIELDS_OF,
  TABLE_KINDS,
  type TableChoices,
  type TablePreview,
} from '@/domain/sheet-import';

/** How one table is read, for the coordinator to correct. */
export function TableColumns({
  table: { name, kind, columns },
  value,
  onChange,
}: Bound<TableChoices> & { table: TablePreview }): ReactNode {
  const t = useTranslations();
  const kinds = [...TABLE_KINDS, 'skipped' as const].map((option) => ({
    value: option,
    label: t(`sheets.kinds.${option}`),
  }));
  const fields = ['ignored' as const, ...(kind ? FIELDS_OF[kind] : [])].map((option) => ({
    value: option,
    label: t(`sheets.fields.${option}`),
  }));
  const kindField = (
    <SelectField
      label={t('importing.holds', { name })}
      hidesLabel
      options={kinds}
      value={kind ?? 'skipped'}
      onChange={(chosen) => onChange({ kind: chosen, columns: {} })}
    />
  );
  return (
    <Panel
      title={name}
      lead={t(kind ? 'importing.columnsLead' : 'importing.kindLead')}
      actions={kindField}
    >
      {kind && (
        <Paged items={[...columns.entries()]}>
          {(shown) => (
            <div className="grid items-end gap-3 sm:grid-cols-2 lg:grid-cols-4">
              {shown.map(([column, { header, example, field }]) => (
                <SelectField
                  key={column}
                  label={header || t('importing.noHeader')}
                  hint={
                    example
                      ? t('importing.example', { example: example.slice(0, 30) })
                      : t('importing.emptyColumn')
                  }
                  options={fields}
                  value={field}
                  onChange={(chosen) =>
                    onChange({ kind, columns: { ...value.columns, [column]: chosen } })
                  }
                />
              ))}
            </div>
          )}
        </Paged>
      )}
    </Panel>
  );
}
