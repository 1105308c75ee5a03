import {
  ChevronDown,
  ChevronsDown,
  ChevronsUp,
  ChevronUp,
  type LucideIcon,
  Minus,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Level, LEVELS } from '@/domain/professor';

/** Each level has a shape as well as a colour. */
export const LEVEL_LOOKS: Record<Level, { icon: LucideIcon; classes: string }> = {
  'very-high': { icon: ChevronsUp, classes: 'bg-good text-surface' },
  high: { icon: ChevronUp, classes: 'bg-good-soft text-good' },
  indifferent: { icon: Minus, classes: 'bg-sunken text-ink' },
  low: { icon: ChevronDown, classes: 'bg-warn-soft text-warn' },
  'very-low': { icon: ChevronsDown, classes: 'bg-bad-soft text-bad' },
};

export function LevelMark({ level }: { level: Level }): ReactNode {
  const t = useTranslations('levels');
  const { icon: Icon, classes } = LEVEL_LOOKS[level];
  return (
    <span
      role="img"
      aria-label={t(level)}
      title={t(level)}
      className={`inline-flex size-6 shrink-0 items-center justify-center rounded-md align-middle ${classes}`}
    >
      <Icon aria-hidden className="size-4" />
    </span>
  );
}

export function LevelLegend(): ReactNode {
  const t = useTranslations('levels');
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs">
      {LEVELS.map((level) => (
        <li key={level} className="flex items-center gap-2">
          <span aria-hidden className="flex">
            <LevelMark level={level} />
          </span>
          <span className="font-medium">{t(level)}</span>
        </li>
      ))}
    </ul>
  );
}
