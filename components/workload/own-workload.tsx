import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { ErrorNotice } from '@/components/ui/notice';
import { WorkloadWords } from '@/domain/workload-words';
import { WorkloadTable } from './workload-table';

/** The reader's own classes and hours in a published version. */
export function OwnWorkload({ number }: { number: number }): ReactNode {
  const t = useTranslations('workload');
  const say = useSay();
  const { termId } = useTerm();
  const { data: table, error } = useQuery(api.workload.own.queryOptions({ termId, number }));
  if (!table) return <ErrorNotice error={error} />;
  const words = new WorkloadWords(table, say);
  return (
    <section aria-label={t('mine')} className="flex flex-col gap-3 print:hidden">
      <h2 className="text-base font-semibold">{t('mine')}</h2>
      <WorkloadTable words={words} blocks={words.blocks} showsLevels={false} />
      <p className="text-xs text-muted">{t('averaged')}</p>
    </section>
  );
}
