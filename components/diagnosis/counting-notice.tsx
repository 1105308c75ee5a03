import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import type { Reason } from '@/domain/diagnosis';
import { DiagnosisPanel } from './diagnosis-panel';
import { ReasonList } from './reason-list';
import type { Applied } from './relaxation-list';

function Impossible({ reasons, children }: { reasons: Reason[]; children: ReactNode }): ReactNode {
  const t = useTranslations('diagnosis');
  return (
    <Notice tone="warn">
      <div className="flex flex-col items-start gap-1">
        <p className="font-semibold">{t('counted')}</p>
        <ReasonList reasons={reasons} />
        {children}
      </div>
    </Notice>
  );
}

/** What counting shows to be impossible in the term as it stands, and the ways out. Usually nothing. */
export function CountingNotice(): ReactNode {
  const t = useTranslations('diagnosis');
  const { termId } = useTerm();
  const { data } = useQuery(api.diagnosis.reasons.queryOptions({ termId }));
  const [askedAt, setAskedAt] = useState<number>();
  const [applied, setApplied] = useState<{ at: number; what: Applied }>();
  if (!data) return null;
  const { reasons, revision } = data;
  if (reasons.length === 0)
    return applied?.at === revision - 1 && <Notice tone="good">{t(applied.what)}</Notice>;
  if (askedAt === revision)
    return (
      <DiagnosisPanel
        about={{ termId, revision }}
        onApplied={(what) => setApplied({ at: revision, what })}
      />
    );
  return (
    <Impossible reasons={reasons}>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-ink">
        <Button onPress={() => setAskedAt(revision)}>{t('findWays')}</Button>
        <span className="text-xs text-warn">{t('leastBad')}</span>
      </div>
    </Impossible>
  );
}

/** The same for a run that is about to start, perhaps from a draft with pins. */
export function BeforeRunNotice({ draftId }: { draftId?: string }): ReactNode {
  const t = useTranslations('diagnosis');
  const { termId } = useTerm();
  const { data } = useQuery(api.diagnosis.reasons.queryOptions({ termId, draftId }));
  if (!data || data.reasons.length === 0) return null;
  return (
    <Impossible reasons={data.reasons}>
      <p className="text-xs">{t('leastBad')}</p>
    </Impossible>
  );
}
