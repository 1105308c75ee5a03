import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { OpenAsDraft } from '@/components/drafts/open-as-draft';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import { useTerm } from './term-frame';

/** Nothing, while what is published still fits the set-up. */
export function MisfitNotice(): ReactNode {
  const t = useTranslations('misfit');
  const { termId, publishedNumber } = useTerm();
  const { data } = useQuery(
    api.terms.misfit.queryOptions({ termId }, { enabled: Boolean(publishedNumber) }),
  );
  if (!data) return null;
  const { versionId, number, reasons, count } = data;
  return (
    <Notice tone="warn">
      <div className="flex flex-col items-start gap-1">
        <p className="font-semibold">{t('title', { number })}</p>
        <SentenceList sentences={reasons} size={5} />
        {count > reasons.length && <p>{t('inAll', { count })}</p>}
        <div className="mt-1 flex flex-wrap items-center gap-x-3 gap-y-1 text-ink">
          <OpenAsDraft
            name={t('draftName', { number })}
            source={{ from: 'version', id: versionId }}
          />
          <span className="text-xs text-warn">{t('lead', { number })}</span>
        </div>
      </div>
    </Notice>
  );
}
