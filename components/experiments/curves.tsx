import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from 'recharts';
import type { Outputs } from '@/components/app/api';
import { AXIS } from '@/components/runs/cost-chart';
import { SelectField } from '@/components/ui/fields';
import { Panel } from '@/components/ui/page';

const DASHES = ['0', '6 3', '2 3', '10 3 2 3'];

/** Lines differ in their dashes as well as their colour. */
function strokeOf(position: number): {
  stroke: string;
  strokeDasharray: string;
  strokeWidth: number;
} {
  return {
    stroke: `oklch(0.62 0.17 ${275 + position * 137.5})`,
    strokeDasharray: DASHES[position % DASHES.length],
    strokeWidth: 2,
  };
}

export function Curves({ cells, moments }: Outputs['experiments']['results']): ReactNode {
  const t = useTranslations('experiments');
  const format = useFormatter();
  const terms = [
    ...new Map(cells.map(({ termId, term }) => [termId, { value: termId, label: term }])).values(),
  ];
  const [termId, setTermId] = useState(terms.at(0)?.value ?? '');
  const shown = cells.filter((cell) => cell.termId === termId);
  // Both axes are logarithmic, and so have no place for a cost of 0.
  const data = moments.map((seconds, step) => ({
    seconds,
    ...Object.fromEntries(
      shown.map(({ curve }, line) => [line, curve[step] && Math.max(curve[step], 0.1)]),
    ),
  }));
  const tick = (value: number): string => format.number(value, { maximumSignificantDigits: 2 });
  return (
    <Panel
      title={t('curves')}
      lead={t('curvesLead')}
      actions={
        terms.length > 1 && (
          <SelectField
            label={t('columns.term')}
            hidesLabel
            options={terms}
            value={termId}
            onChange={setTermId}
          />
        )
      }
    >
      <div role="img" aria-label={t('curvesLead')}>
        <LineChart
          responsive
          width="100%"
          height={300}
          data={data}
          accessibilityLayer={false}
          margin={{ top: 8, right: 16 }}
        >
          <CartesianGrid vertical={false} stroke="var(--color-line)" />
          <XAxis
            {...AXIS}
            dataKey="seconds"
            type="number"
            scale="log"
            domain={['dataMin', 'dataMax']}
            minTickGap={40}
            tickFormatter={(value: number) => `${tick(value)} s`}
          />
          <YAxis
            {...AXIS}
            width={48}
            scale="log"
            domain={['auto', 'auto']}
            axisLine={false}
            tickFormatter={tick}
          />
          {shown.map(({ strategy }, position) => (
            <Line
              key={strategy}
              dataKey={String(position)}
              dot={false}
              isAnimationActive={false}
              {...strokeOf(position)}
            />
          ))}
        </LineChart>
      </div>
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs">
        {shown.map(({ strategy }, position) => (
          <li key={strategy} className="flex items-center gap-1.5">
            <svg aria-hidden width={28} height={4} className="shrink-0">
              <path d="M0 2h28" {...strokeOf(position)} />
            </svg>
            {strategy}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
