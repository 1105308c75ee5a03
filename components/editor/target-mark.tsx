import { ArrowLeftRight, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Score } from '@/domain/score';
import { lookOfChange } from './price';
import type { Spot, Target } from './targets';

interface Props {
  spot: Spot;
  label: string;
  /** None for the mark of where the lesson is now. */
  target?: Target;
  score: Score;
  isAimedAt: boolean;
}

function Face({ target, score }: Pick<Props, 'target' | 'score'>): ReactNode {
  if (!target) return <span className="size-2 rounded-xs bg-ink" />;
  if (target.breach) return <span className="h-px w-1.5 bg-edge" />;
  if (!target.rank)
    return target.swapsWith.length > 0 ? (
      <ArrowLeftRight className="size-2.5 text-good" />
    ) : (
      <span className="size-2 rounded-full border border-good" />
    );
  return (
    <span
      className={`flex size-4 shrink-0 items-center justify-center rounded-full border text-[10px] font-bold ${lookOfChange(score, target.score, false)}`}
    >
      {target.ownerId === undefined ? target.rank : <Check className="size-2.5" />}
    </span>
  );
}

/** In the margin of a time or a row: numbered if among the best, a ring if allowed, and faint if not. */
export function TargetMark({ spot, label, target, score, isAimedAt }: Props): ReactNode {
  return (
    <button
      type="button"
      tabIndex={-1}
      data-mark={target ? (target.rank ?? '') : 'here'}
      data-mark-slot={spot.slot}
      data-mark-row={spot.rowId}
      aria-label={label}
      className={`flex size-full scroll-mb-24 items-center justify-center rounded-sm -outline-offset-1 ${isAimedAt ? 'bg-accent-soft' : ''}`}
    >
      <Face {...{ target, score }} />
    </button>
  );
}
