import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTerm } from '@/components/terms/term-frame';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { useCallWords } from './call-words';
import { useStatus } from './use-status';

/** On a term's home, for coordinators. */
export function ConsultationNotice(): ReactNode {
  const t = useTranslations('consultation');
  const words = useCallWords();
  const { termId, path } = useTerm();
  const status = useStatus(termId);
  if (!status || (!status.call?.isOpen && status.open === 0)) return null;
  return (
    <Notice tone={status.open > 0 ? 'warn' : 'accent'}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p>
          {status.draft && words.call(status)}{' '}
          {status.open > 0 && `${t('openCount', { count: status.open })}.`}
        </p>
        <ButtonLink href={`${path}/consultation`}>{t('toConsultation')}</ButtonLink>
      </div>
    </Notice>
  );
}
