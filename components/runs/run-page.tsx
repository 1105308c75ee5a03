'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Square } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { RunDiagnosis } from '@/components/diagnosis/run-diagnosis';
import { OpenAsDraft } from '@/components/drafts/open-as-draft';
import { MissingRulesNotice } from '@/components/rules/missing-rules-notice';
import { ReportView } from '@/components/score/report-view';
import { useMethodName } from '@/components/strategies/strategy-list';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { Loaded, PageHeader, Panel, Waiting } from '@/components/ui/page';
import { describeProof } from '@/domain/proof';
import { isActive } from '@/domain/run';
import { Alternatives } from './alternatives';
import { CostChart } from './cost-chart';
import { ProofNote } from './run-proof';
import { RunStatusBadge } from './run-status';
import { StartRun } from './start-run';

const QUEUE_POLL_MS = 3000;

type Run = Outputs['runs']['get'];

function RunNotices({ run }: { run: Run }): ReactNode {
  const t = useTranslations('runs');
  const say = useSay();
  const hasEnded = !isActive(run.status);
  return (
    <>
      {run.failure && <Notice tone="bad">{say(run.failure)}</Notice>}
      {run.outdated && <Notice tone="warn">{t('outdated')}</Notice>}
      {hasEnded && !run.outdated && run.score?.feasible === false && (
        <Notice tone="warn">
          {run.proof?.verdict === 'impossible'
            ? `${say(describeProof(run.proof, run.score)[0])} ${t('leastBad')}`
            : t('endedInfeasible')}
        </Notice>
      )}
      {run.status === 'stopped' && !run.best && <Notice>{t('stoppedEmpty')}</Notice>}
      {!hasEnded && !run.best && (
        <Waiting>{run.place === null ? t('starting') : t('waiting', { place: run.place })}</Waiting>
      )}
    </>
  );
}

function RunDetail({ run }: { run: Run }): ReactNode {
  const t = useTranslations('runs');
  const nameOf = useMethodName();
  const stop = useMutation(api.runs.stop.mutationOptions());
  const offersChoice = !isActive(run.status) && run.score?.feasible === true;
  const progress = (
    <span className="flex flex-wrap items-center gap-2 tabular-nums">
      <span role="status">
        <RunStatusBadge status={run.status} />
      </span>
      {t('progress', {
        seconds: Math.min(run.seconds, run.secondsAllowed),
        allowed: run.secondsAllowed,
        moves: run.moves,
      })}
      {run.strategy && (
        <span>
          · {run.strategyName} ·{' '}
          {t('phase', {
            number: run.phase + 1,
            count: run.strategy.phases.length,
            method: nameOf(run.strategy.phases[run.phase]),
          })}
        </span>
      )}
    </span>
  );
  return (
    <>
      <PageHeader title={t('numbered', { number: run.number ?? 0 })} lead={progress}>
        {isActive(run.status) ? (
          <Button
            icon={Square}
            isPending={stop.isPending || run.stopRequested}
            onPress={() => stop.mutate({ termId: run.termId, runId: run.id })}
          >
            {t('stop')}
          </Button>
        ) : (
          <>
            <StartRun look={run.outdated ? 'primary' : 'plain'} isAgain />
            {run.best && (
              <OpenAsDraft
                look={run.outdated ? 'plain' : 'primary'}
                name={t('draftName', { number: run.number ?? 0 })}
                source={{ from: 'run', id: run.id }}
              />
            )}
          </>
        )}
      </PageHeader>
      <ErrorNotice error={stop.error} />
      <MissingRulesNotice />
      <RunNotices run={run} />
      <RunDiagnosis run={run} />
      {run.best && (
        <ReportView report={run.best} source={{ from: 'run', id: run.id }}>
          <div
            className={`grid gap-4 print:hidden ${offersChoice ? 'lg:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]' : ''}`}
          >
            {offersChoice && <Alternatives run={run} best={run.best} />}
            <Panel title={t('search')}>
              <CostChart
                {...run}
                bounds={run.proof?.points ?? []}
                secondsShown={
                  isActive(run.status)
                    ? run.secondsAllowed
                    : Math.min(run.secondsAllowed, Math.ceil(run.seconds))
                }
              />
              <ProofNote proof={run.proof} score={run.best.score} />
            </Panel>
          </div>
        </ReportView>
      )}
    </>
  );
}

export function RunPage(): ReactNode {
  const { termId } = useTerm();
  const { runId } = useParams<{ runId: string }>();
  const query = useQuery(
    api.runs.get.queryOptions(
      { termId, runId },
      {
        // Other departments' runs move the queue on, and their news does not come here.
        refetchInterval: ({ state }) => (state.data?.place ? QUEUE_POLL_MS : false),
      },
    ),
  );
  return <Loaded query={query}>{(run) => <RunDetail key={run.id} run={run} />}</Loaded>;
}
