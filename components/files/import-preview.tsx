import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Choices, ImportReport } from '@/domain/sheet-import';
import { TableColumns } from './table-columns';

interface Props {
  report: ImportReport;
  choices: Choices;
  isPending: boolean;
  onChoices: (choices: Choices) => void;
  onApply: () => void;
}

export function ImportPreview({
  report,
  choices,
  isPending,
  onChoices,
  onApply,
}: Props): ReactNode {
  const t = useTranslations('importing');
  const say = useSay();
  const { objections, warnings, added, changed, tables } = report;
  const whyNot =
    objections.length > 0
      ? t('settleFirst')
      : added.length + changed.length === 0 && t('nothingNew');
  return (
    <>
      {objections.map(({ sentence, offers }, position) => (
        <Notice key={position} tone="bad">
          <p>{say(sentence)}</p>
          <div className="mt-2 flex flex-wrap gap-2 text-ink empty:hidden">
            {offers.map((offer) => (
              <Button
                key={offer.meant}
                onPress={() => onChoices({ ...choices, meanings: [...choices.meanings, offer] })}
              >
                {t(offer.meant === offer.written ? 'addAsNew' : 'use', { name: offer.meant })}
              </Button>
            ))}
          </div>
        </Notice>
      ))}
      {warnings.length > 0 && (
        <Notice tone="warn">
          <SentenceList sentences={warnings} />
        </Notice>
      )}
      <div>
        <Button look="primary" whyNot={whyNot} isPending={isPending} onPress={onApply}>
          {t('apply')}
        </Button>
      </div>
      <div className="grid items-start gap-4 empty:hidden md:grid-cols-3">
        {(['added', 'changed', 'skipped'] as const).map(
          (outcome) =>
            objections.length === 0 && (
              <Panel key={outcome} title={t(outcome, { count: report[outcome].length })}>
                {report[outcome].length > 0 && <SentenceList sentences={report[outcome]} />}
              </Panel>
            ),
        )}
      </div>
      {tables.map((table, position) => (
        <TableColumns
          key={position}
          table={table}
          value={choices.tables[position] ?? { columns: {} }}
          onChange={(chosen) =>
            onChoices({ ...choices, tables: { ...choices.tables, [position]: chosen } })
          }
        />
      ))}
    </>
  );
}
