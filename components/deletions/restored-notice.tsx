import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Sentence } from '@/domain/sentence';

export function RestoredNotice({ notes }: { notes: Sentence[] }): ReactNode {
  const t = useTranslations('deleted');
  return (
    <Notice tone={notes.length > 0 ? 'warn' : 'good'}>
      <p className="font-medium">{t('restored')}</p>
      {notes.length > 0 && <SentenceList sentences={notes} />}
    </Notice>
  );
}
