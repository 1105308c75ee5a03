import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Plan } from '@/domain/editing';
import type { Score } from '@/domain/score';
import { Price } from './price';

interface Props {
  plan: Plan;
  score: Score;
  onApply: () => void;
  /** Called with the plan while the reader is on it, to show it in the week. */
  onPreview?: (plan: Plan | undefined) => void;
}

export function PlanCard({ plan, score, onApply, onPreview }: Props): ReactNode {
  const t = useTranslations('editor');
  const effects = [
    { title: t('brings'), violations: plan.gained },
    { title: t('ends'), violations: plan.lost },
  ].filter(({ violations }) => violations.length > 0);
  return (
    <div
      className="flex flex-col gap-2 rounded-lg border p-2.5 text-xs hover:border-accent"
      onPointerEnter={() => onPreview?.(plan)}
      onPointerLeave={() => onPreview?.(undefined)}
      onFocus={() => onPreview?.(plan)}
      onBlur={() => onPreview?.(undefined)}
    >
      <SentenceList sentences={plan.changes.map(({ sentence }) => sentence)} />
      {effects.map(({ title, violations }) => (
        <details key={title} open={!onPreview} className="text-muted">
          <summary className="py-1 font-medium">
            {title} ({violations.length})
          </summary>
          <SentenceList sentences={violations.map(({ sentence }) => sentence)} />
        </details>
      ))}
      <div className="flex items-center justify-between gap-2 text-sm">
        <Price from={score} to={plan.score} />
        <Button onPress={onApply}>{t('apply')}</Button>
      </div>
    </div>
  );
}
