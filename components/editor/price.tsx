import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/app/words';
import { COST_TOLERANCE, type Score } from '@/domain/score';

const LOOKS = {
  breaks: 'border-transparent bg-bad-soft text-bad',
  better: 'border-good bg-good-soft text-good',
  same: 'border-edge bg-surface text-ink',
  worse: 'border-warn bg-warn-soft text-warn',
};

export function lookOfChange(from: Score, to: Score, breaks: boolean): string {
  const change = to.cost - from.cost;
  if (breaks) return LOOKS.breaks;
  if (to.essential < from.essential || change < -COST_TOLERANCE) return LOOKS.better;
  return change > COST_TOLERANCE ? LOOKS.worse : LOOKS.same;
}

/** What a change would add to the cost, or take off it. */
export function Price({
  from,
  to,
  breaks = to.essential > from.essential,
}: {
  from: Score;
  to: Score;
  breaks?: boolean;
}): ReactNode {
  const { change } = useFormats();
  return (
    <span
      className={`inline-flex shrink-0 items-center gap-1 rounded-md border px-1.5 py-0.5 text-xs font-semibold tabular-nums ${lookOfChange(from, to, breaks)}`}
    >
      {breaks && <TriangleAlert aria-hidden className="size-3" />}
      {change(to.cost - from.cost)}
    </span>
  );
}
