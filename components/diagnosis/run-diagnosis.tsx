import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { Outputs } from '@/components/app/api';
import { Notice } from '@/components/ui/notice';
import { isActive } from '@/domain/run';
import { DiagnosisPanel } from './diagnosis-panel';
import type { Applied } from './relaxation-list';

/** Why a run ended infeasible, for as long as the term is as the run saw it. */
export function RunDiagnosis({ run }: { run: Outputs['runs']['get'] }): ReactNode {
  const t = useTranslations('diagnosis');
  const [applied, setApplied] = useState<Applied>();
  if (applied) return <Notice tone="good">{t(applied)}</Notice>;
  if (isActive(run.status) || run.score?.feasible !== false || run.outdated) return null;
  return (
    <DiagnosisPanel
      about={{ termId: run.termId, runId: run.id, revision: run.termRevision }}
      onApplied={setApplied}
    />
  );
}
