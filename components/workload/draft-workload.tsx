import { ArrowRightLeft } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import { api, queryClient } from '@/components/app/api';
import type { Draft, Edits } from '@/components/editor/use-edits';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { codedTitleOf } from '@/domain/workload-words';
import type { OfDuty } from './cells';
import { HandOver } from './hand-over';
import { WorkloadView } from './workload-view';

/** A draft's workload table, in which a class can be handed to someone else. */
export function DraftWorkload({ draft, edits }: { draft: Draft; edits: Edits }): ReactNode {
  const t = useTranslations('workload.hand');
  const { path } = useTerm();
  const [handed, setHanded] = useState<OfDuty>();
  // One's own edit shows at once, even while the news is away.
  useEffect(
    () =>
      void queryClient.invalidateQueries(api.workload.get.pathFilter(), { cancelRefetch: false }),
    [draft.revision],
  );
  return (
    <>
      <WorkloadView
        source={{ from: 'draft', id: draft.key.draftId }}
        action={(row) =>
          row.duty.seat && (
            <Button
              look="quiet"
              icon={ArrowRightLeft}
              aria-label={t('action', { class: codedTitleOf(row.duty) })}
              onPress={() => setHanded(row)}
            >
              <span className="max-sm:hidden">{t('short')}</span>
            </Button>
          )
        }
      />
      <p className="text-xs text-muted print:hidden">
        <Link href={`${path}/setup/classes`} className="link">
          {t('fixedHint')}
        </Link>
      </p>
      {handed && <HandOver {...{ draft, edits, ...handed }} onClose={() => setHanded(undefined)} />}
    </>
  );
}
