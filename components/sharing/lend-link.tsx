import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTerm } from '@/components/terms/term-frame';
import { useStanding } from './use-standing';

/** The way in for a department that shares nothing yet, and so has no tab for it. */
export function LendLink(): ReactNode {
  const t = useTranslations('sharing.lend');
  const { termId, path } = useTerm();
  const { canShare, shares } = useStanding(termId);
  return (
    canShare &&
    !shares && (
      <Link className="link w-fit text-xs" href={`${path}/sharing`}>
        {t('link')}
      </Link>
    )
  );
}
