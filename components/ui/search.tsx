import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { foldName } from '@/domain/names';
import { Button } from './button';
import { type Bound, TextField } from './fields';

const PAGE = 100;

/** Every word must be there, whatever its case or accents. */
export function matcher(search: string): (...texts: (string | null)[]) => boolean {
  const words = foldName(search).split(' ').filter(Boolean);
  return (...texts) => {
    if (words.length === 0) return true;
    const text = foldName(texts.join(' '));
    return words.every((word) => text.includes(word));
  };
}

export function SearchField({ label, ...bound }: Bound<string> & { label?: string }): ReactNode {
  const t = useTranslations('ui');
  return (
    <div className="w-full sm:w-72">
      <TextField
        type="search"
        label={label ?? t('search')}
        hidesLabel
        placeholder={label ?? t('search')}
        {...bound}
      />
    </div>
  );
}

/** Draws a long list a page at a time, so that thousands of rows stay quick. */
export function Paged<Item>({
  items,
  size = PAGE,
  children,
}: {
  items: Item[];
  size?: number;
  children: (shown: Item[]) => ReactNode;
}): ReactNode {
  const t = useTranslations('ui');
  const [limit, setLimit] = useState(size);
  if (items.length === 0) return <p className="py-4 text-center text-muted">{t('noMatch')}</p>;
  return (
    <>
      {children(items.slice(0, limit))}
      {items.length > limit && (
        <Button look="quiet" onPress={() => setLimit(limit + size)}>
          {t('showMore', { count: items.length - limit })}
        </Button>
      )}
    </>
  );
}
