import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import { Notice } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { Segmented } from '@/components/ui/segmented';
import { SentenceList } from '@/components/ui/sentence-list';
import { GIVENS, type ImportReport, STANDINGS } from '@/domain/sheet-import';
import { Doubts } from './doubts';
import { TableColumns } from './table-columns';
import type { Sheets } from './use-sheets';
import { WeekPreview } from './week-preview';

export interface Previewed {
  sheets: Sheets;
  report: ImportReport;
}

/** Whether what the sheets give the classes binds them. */
function Standings({ sheets: { choices, choose }, report }: Previewed): ReactNode {
  const t = useTranslations();
  const givens = GIVENS.filter((given) => report.given[given]);
  if (givens.length === 0) return null;
  return (
    <div className="flex flex-col gap-2">
      <div>
        <h3 className="font-medium">{t('importing.standing.title')}</h3>
        <p className="text-xs text-muted">{t('importing.standing.lead')}</p>
      </div>
      {givens.map((given) => (
        <div key={given} className="flex max-w-sm flex-wrap items-center justify-between gap-x-3">
          {t(`sheets.givens.${given}`)}
          <Segmented
            label={t(`sheets.givens.${given}`)}
            options={STANDINGS.map((value) => ({ value, label: t(`importing.standing.${value}`) }))}
            value={choices.given?.[given] ?? report.given[given] ?? null}
            onChange={(standing) => choose({ given: { ...choices.given, [given]: standing } })}
          />
        </div>
      ))}
    </div>
  );
}

/** What needs an answer, then what will come of the import, then how it was arrived at. `children` carry it out. */
export function ImportPreview({
  hasOwnWeek = false,
  children,
  ...previewed
}: Previewed & { hasOwnWeek?: boolean; children: ReactNode }): ReactNode {
  const t = useTranslations('importing');
  const say = useSay();
  const { sheets, report } = previewed;
  const { objections, warnings, suspects, summary, tables, week } = report;
  const outcomes = (['added', 'changed', 'skipped'] as const).filter(
    (outcome) => objections.length === 0 && report[outcome].length > 0,
  );
  return (
    <>
      <Doubts {...previewed} />
      <div className={`grid items-start gap-4 ${week ? 'lg:grid-cols-2' : ''}`}>
        <Panel title={t('outcome')}>
          {summary && <p className="text-base">{say(summary)}</p>}
          {suspects.map((suspect, position) => (
            <Notice key={position} tone="warn">
              {say(suspect)}
            </Notice>
          ))}
          {warnings.length > 0 && (
            <div
              role="group"
              aria-label={t('assumed')}
              tabIndex={0}
              className="flex max-h-44 flex-col overflow-y-auto rounded-lg bg-sunken px-3 py-2"
            >
              <h3 className="font-medium">{t('assumed')}</h3>
              <SentenceList sentences={warnings} />
            </div>
          )}
          <Standings {...previewed} />
          <div className="flex flex-wrap items-end gap-3">{children}</div>
        </Panel>
        {week && <WeekPreview {...{ sheets, hasOwnWeek }} preview={week} />}
      </div>
      {tables.map((table, position) => (
        <TableColumns
          key={position}
          table={table}
          value={sheets.choices.tables[position] ?? { columns: {} }}
          onChange={(chosen) => sheets.chooseFor(position, chosen)}
        />
      ))}
      <div className="grid items-start gap-4 empty:hidden md:auto-cols-fr md:grid-flow-col">
        {outcomes.map((outcome) => (
          <Panel key={outcome} title={t(outcome, { count: report[outcome].length })}>
            <div
              role="group"
              aria-label={t(outcome, { count: report[outcome].length })}
              tabIndex={0}
              className="flex max-h-80 flex-col overflow-y-auto"
            >
              <SentenceList sentences={report[outcome]} />
            </div>
          </Panel>
        ))}
      </div>
    </>
  );
}
