import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Sentence } from '@/domain/sentence';
import { describeUnhonoured, type Unhonoured } from '@/domain/unhonoured';

/** On every page of an imported term, so that nothing is called feasible without it. */
export function UnhonouredNotice({ items }: { items: Unhonoured[] }): ReactNode {
  const t = useTranslations('unhonoured');
  // Dozens of virtual rooms would each say the same, and push the rest out of sight.
  const rooms = items.filter(({ what }) => what === 'virtual-room').map(({ name }) => name);
  const sentences: Sentence[] =
    rooms.length > 1
      ? [
          ...items.filter(({ what }) => what !== 'virtual-room').map(describeUnhonoured),
          { key: 'unhonoured.virtual-rooms', values: { count: rooms.length, names: rooms } },
        ]
      : items.map(describeUnhonoured);
  return (
    items.length > 0 && (
      <Notice tone="warn">
        <p className="font-medium">{t('title')}</p>
        <div role="group" aria-label={t('title')} tabIndex={0} className="max-h-28 overflow-y-auto">
          <SentenceList sentences={sentences} />
        </div>
      </Notice>
    )
  );
}
