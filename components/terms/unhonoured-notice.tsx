import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import { describeUnhonoured, type Unhonoured } from '@/domain/unhonoured';

/** On every page of an imported term, so that nothing is called feasible without it. */
export function UnhonouredNotice({ items }: { items: Unhonoured[] }): ReactNode {
  const t = useTranslations('unhonoured');
  return (
    items.length > 0 && (
      <Notice tone="warn">
        <p className="font-medium">{t('title')}</p>
        <div role="group" aria-label={t('title')} tabIndex={0} className="max-h-28 overflow-y-auto">
          <SentenceList sentences={items.map(describeUnhonoured)} />
        </div>
      </Notice>
    )
  );
}
