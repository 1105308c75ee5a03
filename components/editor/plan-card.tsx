import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Plan } from '@/domain/editing';
import type { Score } from '@/domain/score';
import { Price } from './price';

/** With more changes than this, the reader gets their effects before them. */
const MOST_CHANGES_FIRST = 8;

interface Props {
  plan: Plan;
  score: Score;
  onApply: () => void;
  /** Called with the plan while the reader is on it, to show it in the week. */
  onPreview?: (plan: Plan | undefined) => void;
}

export function PlanCard({ plan, score, onApply, onPreview }: Props): ReactNode {
  const t = useTranslations('editor');
  const changes = plan.changes.map(({ sentence }) => sentence);
  const isLong = changes.length > MOST_CHANGES_FIRST;
  const lists = [
    { title: t('brings'), items: plan.gained, isOpen: !onPreview },
    { title: t('ends'), items: plan.lost, isOpen: !onPreview && !isLong },
    { title: t('changes'), items: isLong ? plan.changes : [], isOpen: !onPreview },
  ].filter(({ items }) => items.length > 0);
  return (
    <div
      className="flex flex-col gap-2 rounded-lg border p-2.5 text-xs hover:border-accent"
      onPointerEnter={() => onPreview?.(plan)}
      onPointerLeave={() => onPreview?.(undefined)}
      onFocus={() => onPreview?.(plan)}
      onBlur={() => onPreview?.(undefined)}
    >
      <div className="flex items-center justify-between gap-2 text-sm">
        <Price from={score} to={plan.score} />
        <Button onPress={onApply}>{t('apply')}</Button>
      </div>
      {!isLong && <SentenceList sentences={changes} />}
      {lists.map(({ title, items, isOpen }) => (
        <details key={title} open={isOpen} className="text-muted">
          <summary className="py-1 font-medium">
            {title} ({items.length})
          </summary>
          <SentenceList sentences={items.map(({ sentence }) => sentence)} />
        </details>
      ))}
    </div>
  );
}
