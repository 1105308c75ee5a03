import { Check, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/app/words';
import { Badge } from '@/components/ui/notice';
import type { Score } from '@/domain/score';

export function FeasibilityBadge({ feasible }: Pick<Score, 'feasible'>): ReactNode {
  const t = useTranslations('score');
  const Icon = feasible ? Check : TriangleAlert;
  return (
    <Badge tone={feasible ? 'good' : 'bad'}>
      <Icon aria-hidden className="size-3" />
      {t(feasible ? 'feasible' : 'notFeasible')}
    </Badge>
  );
}

export function ScoreBadge({ score }: { score: Score }): ReactNode {
  const t = useTranslations('score');
  const { cost } = useFormats();
  return (
    <span className="pointer-events-none inline-flex items-center gap-2">
      <span className="font-medium tabular-nums">{t('costOf', { cost: cost(score.cost) })}</span>
      <FeasibilityBadge feasible={score.feasible} />
    </span>
  );
}
