import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Notice } from '@/components/ui/notice';
import { requestsPath } from '@/domain/requests/request';

/** For a term's home: requests to answer, and classes that this term awaits from elsewhere. */
export function RequestsNotice(): ReactNode {
  const t = useTranslations('requests');
  const { termId, departmentId } = useTerm();
  const { data } = useQuery(api.requests.overview.queryOptions({ departmentId }));
  const waiting = data?.waiting ?? 0;
  const awaited = data?.awaited.find((term) => term.termId === termId)?.count ?? 0;
  if (waiting + awaited === 0) return null;
  return (
    <Notice tone={waiting > 0 ? 'accent' : 'neutral'}>
      {waiting > 0 && `${t('waiting', { count: waiting })} `}
      {awaited > 0 && `${t('awaited', { count: awaited })} `}
      <Link className="link" href={requestsPath(departmentId)}>
        {t('see')}
      </Link>
    </Notice>
  );
}
