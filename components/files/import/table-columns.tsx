import { ArrowRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { Panel } from '@/components/ui/page';
import { Paged } from '@/components/ui/search';
import {
  type ColumnPreview,
  READ_IN,
  TABLE_KINDS,
  type TableChoices,
  type TablePreview,
} from '@/domain/sheet-import';
import { RowFilter } from './row-filter';

const COLUMNS_SHOWN = 24;

function Samples({ column: { samples, field } }: { column: ColumnPreview }): ReactNode {
  const t = useTranslations('importing');
  const say = useSay();
  if (samples.length === 0) return <p className="text-xs text-muted">{t('emptyColumn')}</p>;
  return (
    <ul className="flex flex-col gap-0.5 text-xs wrap-anywhere">
      {samples.map(({ text, understood }) => {
        const words =
          understood === null
            ? t('notUnderstood')
            : typeof understood === 'string'
              ? understood
              : say(understood);
        return (
          <li key={text} className="text-muted">
            {text}
            {field !== 'ignored' && words !== text && (
              <span className={understood === null ? 'font-medium text-bad' : 'text-ink'}>
                {' '}
                <ArrowRight role="img" aria-label={t('means')} className="inline size-3" /> {words}
              </span>
            )}
          </li>
        );
      })}
    </ul>
  );
}

interface Props {
  table: TablePreview;
  value: TableChoices;
  onChange: (choices: Partial<TableChoices>) => void;
}

/** How one table is read, for the coordinator to correct. */
export function TableColumns({
  table: { name, kind, columns, rows },
  value,
  onChange,
}: Props): ReactNode {
  const t = useTranslations();
  const kinds = [...TABLE_KINDS, 'skipped' as const].map((option) => ({
    value: option,
    label: t(`sheets.kinds.${option}`),
  }));
  const readable = (kind ? READ_IN[kind] : []).map((option) => ({
    value: option,
    label: t(`sheets.fields.${option}`),
  }));
  const fields = [
    { value: 'ignored' as const, label: t('sheets.fields.ignored') },
    ...readable.sort((first, second) => first.label.localeCompare(second.label)),
  ];
  const [mended, skipped] = [
    new Set(value.mends?.map(({ row, column }) => `${row} ${column}`)).size,
    value.skippedRows?.length ?? 0,
  ];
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
      lead={kind ? t('importing.columnsLead', { rows }) : t('importing.kindLead')}
      actions={kindField}
    >
      {kind && (
        <>
          <Paged
            items={[...columns.entries()].filter(([, { header, example }]) => header || example)}
            size={COLUMNS_SHOWN}
          >
            {(shown) => (
              <div className="grid gap-x-4 gap-y-3 sm:grid-cols-2 lg:grid-cols-4">
                {shown.map(([position, column]) => (
                  <div key={position} className="flex min-w-0 flex-col gap-1.5">
                    <SelectField
                      label={column.header || t('importing.noHeader')}
                      options={fields}
                      value={position in value.columns ? value.columns[position] : column.field}
                      onChange={(chosen) =>
                        onChange({ columns: { ...value.columns, [position]: chosen } })
                      }
                    />
                    <Samples column={column} />
                  </div>
                ))}
              </div>
            )}
          </Paged>
          <RowFilter
            columns={columns}
            value={value.only ?? {}}
            onChange={(only) => onChange({ only })}
          />
        </>
      )}
      {mended + skipped > 0 && (
        <div className="flex flex-wrap items-center gap-3">
          {t('importing.remedies', { mended, skipped })}
          <Button onPress={() => onChange({ mends: [], skippedRows: [] })}>
            {t('importing.undoRemedies')}
          </Button>
        </div>
      )}
    </Panel>
  );
}
