'use client';

import { useQuery } from '@tanstack/react-query';
import { CalendarClock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { CountingNotice } from '@/components/diagnosis/counting-notice';
import { ScoreBadge } from '@/components/score/score-badge';
import { useTerm } from '@/components/terms/term-frame';
import { EmptyState, Loaded, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { ProofBadge } from './run-proof';
import { RunStatusBadge } from './run-status';
import { StartRun } from './start-run';

export function RunList(): ReactNode {
  const t = useTranslations('runs');
  const { moment } = useFormats();
  const { termId, path } = useTerm();
  const query = useQuery(api.runs.list.queryOptions({ termId }));
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')}>
        <StartRun />
      </PageHeader>
      <CountingNotice />
      <Loaded query={query}>
        {(runs) =>
          runs.length === 0 ? (
            <EmptyState icon={CalendarClock} title={t('none')} lead={t('noneLead')} />
          ) : (
            <Rows>
              {runs.map((run) => (
                <Row
                  key={run.id}
                  href={`${path}/runs/${run.id}`}
                  title={t('numbered', { number: run.number ?? 0 })}
                  detail={`${run.startedBy} · ${moment(run.createdAt)}`}
                >
                  <ProofBadge proof={run.proof} />
                  {run.score && <ScoreBadge score={run.score} />}
                  <RunStatusBadge status={run.status} />
                </Row>
              ))}
            </Rows>
          )
        }
      </Loaded>
    </>
  );
}
