import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTerm } from '@/components/terms/term-frame';
import type { Holder } from '@/domain/diagnosis';

const PAGES: Record<Holder['of'], string> = {
  professors: 'professors',
  studentSets: 'students',
  classes: 'classes',
};
const MOST_LINKED = 4;

/** To the thing's row in the set-up. */
export function HolderLink({ holder: { of, id, name } }: { holder: Holder }): ReactNode {
  const { path } = useTerm();
  return (
    <Link
      href={`${path}/setup/${PAGES[of]}?row=${encodeURIComponent(id)}`}
      className="leading-6 underline"
    >
      {name}
    </Link>
  );
}

/** Where the facts that a sentence speaks of are typed in. */
export function HolderLinks({ holders }: { holders: Holder[] }): ReactNode {
  const t = useTranslations('diagnosis');
  const distinct = [...new Map(holders.map((one) => [`${one.of} ${one.id}`, one]))];
  if (distinct.length === 0) return null;
  return (
    <span className="flex flex-wrap items-baseline gap-x-2 text-xs">
      {t('inSetup')}
      {distinct.slice(0, MOST_LINKED).map(([key, holder]) => (
        <HolderLink key={key} holder={holder} />
      ))}
      {distinct.length > MOST_LINKED && (
        <span>{t('moreHolders', { count: distinct.length - MOST_LINKED })}</span>
      )}
    </span>
  );
}
