import { useMutation, useQuery } from '@tanstack/react-query';
import { Wrench } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { randomId } from '@/components/app/random-id';
import { PlanCard } from '@/components/editor/plan-card';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { Loaded, Waiting } from '@/components/ui/page';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Placement } from '@/domain/timetable';
import type { VersionClashes } from '@/server/services/sharing/find-clashes';

function RepairDialog({
  versionId,
  onClose,
}: {
  versionId: string;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations('sharing.repair');
  const router = useRouter();
  const { termId, path } = useTerm();
  // A search is too dear to repeat at every piece of news, and the plan must not change under the reader.
  const planning = useQuery(
    api.sharing.repair.queryOptions({ termId, versionId }, { staleTime: 'static', gcTime: 0 }),
  );
  const opening = useMutation({
    mutationFn: async (placements: Placement[]) => {
      const source = { from: 'version', id: versionId } as const;
      const { draftId } = await client.drafts.create.mutate({
        termId,
        name: t('draftName'),
        source,
      });
      const edit = { requestId: randomId(), baseRevision: 0, placements, confirmed: true };
      await client.drafts.edit.mutate({ termId, draftId, ...edit });
      router.push(`${path}/drafts/${draftId}`);
    },
  });
  return (
    <Dialog title={t('title')} onClose={onClose}>
      <Loaded query={planning}>
        {({ plan, score, endsClashes }) =>
          opening.isPending || opening.isSuccess ? (
            <Waiting />
          ) : endsClashes && plan.placements.length > 0 ? (
            <>
              <Notice tone="good">{t('found')}</Notice>
              <PlanCard plan={plan} score={score} onApply={() => opening.mutate(plan.placements)} />
            </>
          ) : (
            <>
              <Notice tone="warn">{t(endsClashes ? 'needless' : 'failed')}</Notice>
              <Button onPress={() => opening.mutate([])}>{t('openDraft')}</Button>
            </>
          )
        }
      </Loaded>
      <ErrorNotice error={opening.error} />
    </Dialog>
  );
}

function Clashes({ title, versionId, clashes }: VersionClashes & { title: string }): ReactNode {
  const t = useTranslations('sharing.repair');
  const { roles } = useTerm();
  const [isRepairing, setRepairing] = useState(false);
  return (
    <Notice tone="warn">
      <div className="flex flex-col items-start gap-2">
        <p className="font-semibold">{title}</p>
        <SentenceList sentences={clashes.map(({ sentence }) => sentence)} />
        {roles.includes('coordinator') && (
          <Button icon={Wrench} onPress={() => setRepairing(true)}>
            {t('offer')}
          </Button>
        )}
      </div>
      {isRepairing && <RepairDialog versionId={versionId} onClose={() => setRepairing(false)} />}
    </Notice>
  );
}

/** The term's clashes with other departments, or only one version's. Nothing, if there are none. */
export function ClashNotice({ versionId }: { versionId?: string }): ReactNode {
  const t = useTranslations('sharing.clashes');
  const { termId } = useTerm();
  const { data } = useQuery(api.sharing.clashes.queryOptions({ termId }));
  return (['published', 'waiting'] as const).map((state) => {
    const found = data?.[state];
    if (!found || (versionId && versionId !== found.versionId)) return null;
    return <Clashes key={state} title={t(state)} {...found} />;
  });
}
