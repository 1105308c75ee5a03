import { useQuery } from '@tanstack/react-query';
import { LoaderCircle, Minus, PencilRuler, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { useNewDraft } from '@/components/drafts/open-as-draft';
import { Button } from '@/components/ui/button';
import { ErrorNotice } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { tradeBetween } from '@/domain/alternatives';
import type { Report } from '@/server/pool/reckonings';

interface Props {
  run: Pick<Outputs['runs']['get'], 'termId' | 'id' | 'number'>;
  best: Report;
}

const SIDES = {
  gains: { icon: Plus, look: 'text-good' },
  losses: { icon: Minus, look: 'text-warn' },
};

function AlternativeCard({
  run,
  best,
  alternative: { number, score, summary, difference },
}: Props & { alternative: Outputs['runs']['alternatives'][number] }): ReactNode {
  const t = useTranslations('alternatives');
  const say = useSay();
  const { cost, change } = useFormats();
  const create = useNewDraft();
  const trade = tradeBetween(best.summary, summary);
  return (
    <li className="flex min-w-0 flex-col gap-1.5 rounded-lg border p-3">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <h3 className="font-semibold">{t('numbered', { number })}</h3>
        <span className="text-xs text-muted tabular-nums">
          {t('cost', { cost: cost(score.cost), change: change(score.cost - best.score.cost) })}
        </span>
      </div>
      <p className="text-xs text-muted">{t('difference', { ...difference })}</p>
      <ul className="flex flex-1 flex-col gap-0.5 text-xs">
        {(['gains', 'losses'] as const).flatMap((side) => {
          const { icon: Icon, look } = SIDES[side];
          return trade[side].map((sentence) => (
            <li key={sentence.key} className="flex gap-1.5">
              <Icon role="img" aria-label={t(side)} className={`size-4 shrink-0 ${look}`} />
              {say(sentence)}
            </li>
          ));
        })}
        {trade.gains.length + trade.losses.length === 0 && <li>{t('even')}</li>}
      </ul>
      <Button
        icon={PencilRuler}
        isPending={create.isPending}
        onPress={() =>
          create.mutate({
            name: t('draftName', { run: run.number ?? 0, number }),
            source: { from: 'run', id: run.id, alternative: number },
          })
        }
      >
        {t('open', { number })}
      </Button>
      <ErrorNotice error={create.error} />
    </li>
  );
}

/** For a run that has ended with a feasible timetable. */
export function Alternatives({ run, best }: Props): ReactNode {
  const t = useTranslations('alternatives');
  const { data: alternatives, error } = useQuery(
    api.runs.alternatives.queryOptions(
      { termId: run.termId, runId: run.id },
      { staleTime: 'static', trpc: { abortOnUnmount: true } },
    ),
  );
  return (
    <Panel title={t('title')} lead={t('lead')}>
      <ErrorNotice error={error} />
      {!alternatives && !error && (
        <p role="status" className="flex items-center gap-2 text-muted">
          <LoaderCircle aria-hidden className="size-4 animate-spin" />
          {t('looking')}
        </p>
      )}
      {alternatives?.length === 0 && <p className="text-muted">{t('none')}</p>}
      <ul className="grid flex-1 gap-3 empty:hidden sm:grid-cols-2">
        {alternatives?.map((alternative) => (
          <AlternativeCard key={alternative.number} {...{ run, best, alternative }} />
        ))}
      </ul>
    </Panel>
  );
}
