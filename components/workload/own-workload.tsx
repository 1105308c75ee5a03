import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { ErrorNotice } from '@/components/ui/notice';
import { type WorkloadTable as Table, WorkloadWords } from '@/domain/workload-words';
import { WorkloadTable } from './workload-table';

/** One professor's classes and hours. */
export function OwnHours({ title, table }: { title: string; table: Table }): ReactNode {
  const t = useTranslations('workload');
  const words = new WorkloadWords(table, useSay());
  return (
    <section aria-label={title} className="flex flex-col gap-3">
      <h2 className="text-base font-semibold">{title}</h2>
      <WorkloadTable words={words} blocks={words.blocks} showsLevels={false} />
      <p className="text-xs text-muted">{t('averaged')}</p>
    </section>
  );
}

/** The reader's own, in a published version. */
export function OwnWorkload({ number }: { number: number }): ReactNode {
  const t = useTranslations('workload');
  const { termId } = useTerm();
  const { data: table, error } = useQuery(api.workload.own.queryOptions({ termId, number }));
  if (!table) return <ErrorNotice error={error} />;
  return (
    <div className="print:hidden">
      <OwnHours title={t('mine')} table={table} />
    </div>
  );
}
