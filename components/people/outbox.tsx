import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { Letters } from './letters';

/** Nothing, until the department has sent some mail. */
export function Outbox({ departmentId }: { departmentId: string }): ReactNode {
  const t = useTranslations('outbox');
  const { data: letters = [] } = useQuery(api.people.outbox.queryOptions({ departmentId }));
  if (letters.length === 0) return null;
  return (
    <section aria-label={t('title')} className="flex flex-col gap-3">
      <h2 className="text-base font-semibold">{t('title')}</h2>
      <Letters {...{ departmentId, letters }} />
    </section>
  );
}
