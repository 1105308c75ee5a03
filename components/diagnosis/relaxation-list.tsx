import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { api, type Inputs } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ErrorNotice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Relaxation } from '@/domain/diagnosis';
import { isFact } from '@/domain/rule';
import { HolderLinks } from './holder-links';

/** The message that says what was done: to the rules alone, or to the term's things. */
export type Applied = 'applied' | 'changed';

export interface CaseProps {
  about: Inputs['diagnosis']['get'];
  onApplied: (applied: Applied) => void;
}

export function RelaxationList({
  relaxations,
  about,
  onApplied,
}: CaseProps & { relaxations: Relaxation[] }): ReactNode {
  const t = useTranslations('diagnosis');
  const say = useSay();
  const id = useId();
  const router = useRouter();
  const { path } = useTerm();
  const apply = useMutation(
    api.diagnosis.relax.mutationOptions({
      onSuccess: ({ draftId }, { easings }) =>
        draftId
          ? router.push(`${path}/drafts/${draftId}`)
          : onApplied(easings.some(({ ruleId: id }) => isFact({ id })) ? 'changed' : 'applied'),
    }),
  );
  if (relaxations.length === 0) return <p className="text-muted">{t('noWays')}</p>;
  return (
    <div className="flex flex-col gap-1">
      <h3 className="font-semibold">{t('ways', { count: relaxations.length })}</h3>
      <p className="text-xs text-muted">{t('waysLead', { count: relaxations.length })}</p>
      <ol className="divide-y">
        {relaxations.map(({ sentences, holders, easings, unpins }, position) => (
          <li
            key={position}
            className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1 py-2"
          >
            <div className="min-w-0 flex-1 basis-44">
              <div id={`${id}-${position}`}>
                {sentences.length > 1 ? <SentenceList sentences={sentences} /> : say(sentences[0])}
              </div>
              <HolderLinks holders={holders} />
            </div>
            <Button
              look={position === 0 ? 'primary' : 'plain'}
              aria-labelledby={`${id}-${position}-button ${id}-${position}`}
              id={`${id}-${position}-button`}
              isPending={apply.isPending}
              onPress={() =>
                apply.mutate({
                  ...about,
                  easings,
                  unpinned:
                    unpins.length > 0 ? { draftName: t('unpinnedDraft'), pins: unpins } : undefined,
                })
              }
            >
              {t(unpins.length > 0 ? 'applyUnpinned' : 'apply')}
            </Button>
          </li>
        ))}
      </ol>
      <ErrorNotice error={apply.error} />
    </div>
  );
}
