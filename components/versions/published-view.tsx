import { Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/app/words';
import {
  type BrowserProps,
  TimetableBrowser,
  useSheets,
  WeekOf,
} from '@/components/timetable/timetable-browser';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page';
import type { Published } from '@/server/services/versions/get-published';
import { ChangesPanel } from './changes-panel';

interface Props extends Pick<BrowserProps, 'initialFocus' | 'tools'> {
  title: string;
  published: Published & { selfApproved?: boolean };
  onNumber: (number: number | undefined) => void;
  /** The reader's own place among the professors. */
  professorId?: string | null;
  actions?: ReactNode;
  /** Comes after the reader's own week, or after the department's for a reader with none. */
  children?: ReactNode;
}

export function PublishedView({
  title,
  published: { number, latestNumber, publishedAt, view, changes, selfApproved },
  onNumber,
  professorId,
  actions,
  children,
  ...browser
}: Props): ReactNode {
  const t = useTranslations('published');
  const { moment } = useFormats();
  const sheets = useSheets(view);
  const versions = Array.from({ length: latestNumber }, (_, older) => ({
    value: String(latestNumber - older),
    label: t('version', { number: latestNumber - older }),
  }));
  const heading = 'text-base font-semibold';
  return (
    <>
      <PageHeader title={title} lead={t('lead', { number, when: moment(publishedAt) })}>
        {latestNumber > 1 && (
          <SelectField
            label={t('choose')}
            hidesLabel
            options={versions}
            value={String(number)}
            onChange={(chosen) =>
              onNumber(Number(chosen) === latestNumber ? undefined : Number(chosen))
            }
          />
        )}
        {actions}
        <Button icon={Printer} onPress={() => print()}>
          {t('print')}
        </Button>
      </PageHeader>
      {number < latestNumber && (
        <Notice tone="warn">{t('earlier', { number: latestNumber })}</Notice>
      )}
      {selfApproved && (
        <div className="print:hidden">
          <Notice>{t('selfApproved')}</Notice>
        </div>
      )}
      {professorId && (
        <>
          {changes && (
            <ChangesPanel
              title={t('changedForYou', { number: number - 1 })}
              changes={changes.filter(({ professorIds }) => professorIds.includes(professorId))}
            />
          )}
          <section aria-label={t('mine')} className="flex flex-col gap-3 print:break-after-page">
            <h2 className={heading}>{t('mine')}</h2>
            <WeekOf sheets={sheets} focus={{ of: 'professors', id: professorId }} />
          </section>
          {children}
          <h2 className={heading}>{t('everyone')}</h2>
        </>
      )}
      <TimetableBrowser view={view} {...browser} />
      {!professorId && children}
      {changes && <ChangesPanel title={t('changed', { number: number - 1 })} changes={changes} />}
    </>
  );
}
