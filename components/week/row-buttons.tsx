import { ArrowUp, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import type { Bound } from '@/components/ui/fields';

/** Moves a day or a period up its list, or takes it out. */
export function RowButtons<Item>({
  value: items,
  onChange,
  position,
  name,
}: Bound<Item[]> & { position: number; name: string }): ReactNode {
  const t = useTranslations('setup.week');
  return (
    <span className="flex w-18 shrink-0 justify-end">
      {position > 0 && (
        <Button
          look="quiet"
          icon={ArrowUp}
          aria-label={t('moveUp', { name })}
          onPress={() =>
            onChange(items.toSpliced(position - 1, 2, items[position], items[position - 1]))
          }
        />
      )}
      {items.length > 1 && (
        <Button
          look="quiet"
          icon={Trash2}
          aria-label={t('remove', { name })}
          onPress={() => onChange(items.toSpliced(position, 1))}
        />
      )}
    </span>
  );
}
