import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Level, LEVELS } from '@/domain/professor';

const FILLS: Record<Level, string> = {
  'very-high': 'bg-good',
  high: 'bg-good/50',
  indifferent: 'bg-edge',
  low: 'bg-warn',
  'very-low': 'bg-bad',
};

export function LevelBars({
  lessonsByLevel,
}: {
  lessonsByLevel: Record<Level, number>;
}): ReactNode {
  const t = useTranslations('levels');
  const total = Math.max(
    1,
    LEVELS.reduce((sum, level) => sum + lessonsByLevel[level], 0),
  );
  return (
    <dl className="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1.5">
      {LEVELS.map((level) => (
        <div key={level} className="contents">
          <dt className="text-muted">{t(level)}</dt>
          <dd className="flex items-center gap-2 tabular-nums">
            <span className="h-2 flex-1 rounded-full bg-sunken">
              <span
                className={`block h-full rounded-full transition-[width] ${FILLS[level]}`}
                style={{ width: `${(100 * lessonsByLevel[level]) / total}%` }}
              />
            </span>
            <span className="min-w-5 text-right font-medium">{lessonsByLevel[level]}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
