'use client';

import { useQuery } from '@tanstack/react-query';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { ScoreBadge } from '@/components/score/score-badge';
import { useTerm } from '@/components/terms/term-frame';
import { FocusPicker, useFocus } from '@/components/timetable/focus-picker';
import { useSheets, WeekOf } from '@/components/timetable/timetable-browser';
import { Loaded, PageHeader, Panel } from '@/components/ui/page';
import { SentenceList } from '@/components/ui/sentence-list';

type Comparison = Outputs['drafts']['compare'];
type Report = Comparison['sides'][number]['report'];

function CostTable({ sides }: Pick<Comparison, 'sides'>): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const { cost, change } = useFormats();
  const kinds = new Set(
    sides.flatMap(({ report }) =>
      report.totals.flatMap(({ kind, count }) => (count > 0 ? kind : [])),
    ),
  );
  const costOf = (kind: string, { totals, weights }: Report): number =>
    totals.reduce(
      (sum, found) => sum + (found.kind === kind ? found.count * weights[found.tier] : 0),
      0,
    );
  const rows: [string, (report: Report) => number][] = [
    ...[...kinds].map((kind): [string, (report: Report) => number] => [
      say({ key: `rules.${kind}.title` }),
      (report) => costOf(kind, report),
    ]),
    [t('tiers.preference'), ({ score, weights }) => score.preference * weights.preference],
    [t('drafts.total'), ({ score }) => score.cost],
  ];
  return (
    <table className="w-full table-fixed text-right tabular-nums">
      <thead className="text-xs text-muted">
        <tr>
          <td className="w-2/5" />
          {[...sides.map(({ name }) => name), t('drafts.difference')].map((name, column) => (
            <th key={column} scope="col" className="truncate pl-2 font-medium">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, valueOf]) => {
          const [first, second] = sides.map(({ report }) => valueOf(report));
          return (
            <tr key={label} className="border-t last:font-semibold">
              <th scope="row" className="py-1.5 text-left font-[inherit]">
                {label}
              </th>
              <td>{cost(first)}</td>
              <td>{cost(second)}</td>
              <td>{change(second - first)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function SideBySide({ sides, changes }: Comparison): ReactNode {
  const t = useTranslations();
  const sheets = [useSheets(sides[0].report.view), useSheets(sides[1].report.view)];
  const [focus, setFocus] = useFocus(sheets[0]);
  const marks = { highlighted: new Set(changes.map(({ lessonId }) => lessonId)) };
  return (
    <>
      <PageHeader title={t('drafts.comparing', { first: sides[0].name, second: sides[1].name })} />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <Panel title={t('drafts.whatChanged')}>
          {changes.length === 0 ? (
            <p className="text-muted">{t('approval.noChanges')}</p>
          ) : (
            <SentenceList sentences={changes.map(({ sentence }) => sentence)} />
          )}
        </Panel>
        <Panel title={t('drafts.costByRule')}>
          <CostTable sides={sides} />
        </Panel>
      </div>
      <FocusPicker sheets={sheets[0]} focus={focus} onChange={setFocus} />
      <div className={`grid items-start gap-4 ${focus.id === undefined ? '' : 'xl:grid-cols-2'}`}>
        {sides.map(({ name, report }, side) => (
          <div key={side} className="flex min-w-0 flex-col gap-2">
            <div className="flex flex-wrap justify-between gap-2">
              <h2 className="min-w-0 font-semibold">{name}</h2>
              <ScoreBadge score={report.score} />
            </div>
            <WeekOf sheets={sheets[side]} focus={focus} marks={marks} />
          </div>
        ))}
      </div>
    </>
  );
}

export function ComparePage(): ReactNode {
  const { draftId, otherId } = useParams<{ draftId: string; otherId: string }>();
  const query = useQuery(
    api.drafts.compare.queryOptions({ termId: useTerm().termId, draftId, otherId }),
  );
  return <Loaded query={query}>{(comparison) => <SideBySide {...comparison} />}</Loaded>;
}
