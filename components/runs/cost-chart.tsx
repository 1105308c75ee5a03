import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CartesianGrid, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormats } from '@/components/app/words';
import type { BoundPoint } from '@/domain/proof';
import type { RunPoint } from '@/domain/run';
import { costTicks } from './chart-scale';

export const AXIS = {
  stroke: 'var(--color-edge)',
  tick: { fill: 'var(--color-muted)', fontSize: 11 },
  tickLine: false,
};
const STEPS = { type: 'stepAfter', strokeWidth: 2, isAnimationActive: false } as const;

interface Props {
  points: RunPoint[];
  bounds: BoundPoint[];
  seconds: number;
  secondsShown: number;
}

export function CostChart({ points, bounds, seconds, secondsShown }: Props): ReactNode {
  const t = useTranslations('runs');
  const format = useFormatter();
  const { cost } = useFormats();
  const last = points.at(-1);
  if (!last) return null;
  const ticks = costTicks(points, seconds, bounds.at(-1)?.bound);
  const ceiling = ticks[ticks.length - 1];
  const data = [...points, { ...last, seconds }].map((point, position, all) => ({
    seconds: point.seconds,
    feasible: point.feasible ? point.cost : null,
    // The dashed line runs up to the first feasible point, so the two meet.
    infeasible:
      point.feasible && (position === 0 || all[position - 1].feasible) ? null : point.cost,
  }));
  const floor = [...bounds, ...bounds.slice(-1).map(({ bound }) => ({ seconds, bound }))];
  const tick = (value: number): string => format.number(value, { maximumFractionDigits: 1 });
  return (
    <div
      role="img"
      aria-label={t('chartSummary', {
        cost: cost(last.cost),
        seconds: last.seconds,
        count: points.length,
      })}
    >
      <LineChart
        responsive
        width="100%"
        height={132}
        data={data}
        accessibilityLayer={false}
        margin={{ top: 6, right: 12 }}
      >
        <CartesianGrid vertical={false} stroke="var(--color-line)" />
        <XAxis
          {...AXIS}
          dataKey="seconds"
          type="number"
          domain={[0, secondsShown]}
          allowDataOverflow
          tickCount={6}
          tickFormatter={(value: number) => `${tick(value)} s`}
        />
        <YAxis
          {...AXIS}
          width={52}
          axisLine={false}
          ticks={ticks}
          domain={[ticks[0], ceiling]}
          allowDataOverflow
          tickFormatter={(value: number) =>
            format.number(value, { notation: 'compact', maximumSignificantDigits: 4 })
          }
        />
        <Tooltip
          isAnimationActive={false}
          contentStyle={{
            background: 'var(--color-surface)',
            borderColor: 'var(--color-line)',
            borderRadius: 8,
          }}
          labelFormatter={(value) => `${tick(Number(value))} s`}
          formatter={(value) => cost(Number(value))}
        />
        <Line
          {...STEPS}
          dataKey="infeasible"
          name={t('notFeasibleYet')}
          stroke="var(--color-bad)"
          strokeDasharray="4 3"
          dot={false}
        />
        <Line
          {...STEPS}
          dataKey="feasible"
          name={t('cost')}
          stroke="var(--color-accent)"
          dot={{ r: 1.5 }}
        />
        {floor.length > 0 && (
          <Line
            {...STEPS}
            data={floor}
            dataKey="bound"
            name={t('bound')}
            stroke="var(--color-good)"
            strokeDasharray="2 3"
            dot={false}
          />
        )}
      </LineChart>
      {points[0].cost > ceiling && (
        <p className="text-xs text-muted">{t('chartFrom', { cost: tick(ceiling) })}</p>
      )}
    </div>
  );
}
