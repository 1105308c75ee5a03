import { useMutation } from '@tanstack/react-query';
import { Play, Redo2, Send, Undo2, Wrench } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { useStatus } from '@/components/consultation/use-status';
import { DraftMenu } from '@/components/drafts/draft-menu';
import { ExportButton } from '@/components/files/export-dialog';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog } from '@/components/ui/dialog';
import { NoteField } from '@/components/ui/fields';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { AskProfessors } from './consultation-bar';
import { PlanCard } from './plan-card';
import type { Draft, Edits } from './use-edits';

interface Props {
  draft: Draft;
  edits: Edits;
}

function Repair({ draft, edits }: Props): ReactNode {
  const t = useTranslations('editor');
  const planning = useMutation({
    mutationFn: () => client.drafts.repair.query(draft.key),
    meta: { keepsCache: true },
  });
  return (
    <>
      {!draft.report.score.feasible && (
        <Button icon={Wrench} onPress={() => planning.mutate()}>
          {t('repair')}
        </Button>
      )}
      {!planning.isIdle && (
        <Dialog title={t('repair')} onClose={planning.reset}>
          <Loaded query={planning}>
            {({ answer: plan, revision }) => (
              <>
                <Notice tone={plan.score.feasible ? 'good' : 'warn'}>
                  {t(
                    !plan.score.feasible
                      ? 'repairFailed'
                      : plan.isFewest
                        ? 'repairFewest'
                        : 'repairFound',
                  )}
                </Notice>
                {plan.placements.length > 0 && (
                  <PlanCard
                    plan={plan}
                    score={draft.report.score}
                    onApply={() => {
                      edits.apply({ placements: plan.placements, baseRevision: revision });
                      planning.reset();
                    }}
                  />
                )}
              </>
            )}
          </Loaded>
        </Dialog>
      )}
    </>
  );
}

function Submit({ draft }: Pick<Props, 'draft'>): ReactNode {
  const t = useTranslations('editor');
  const router = useRouter();
  const { path } = useTerm();
  const [isOpen, setOpen] = useState(false);
  const [note, setNote] = useState('');
  const { feasible } = draft.report.score;
  const unanswered = useStatus(draft.key.termId)?.open ?? 0;
  const submit = async (): Promise<void> =>
    router.push(
      `${path}/approval/${(await client.versions.submit.mutate({ ...draft.key, revision: draft.revision, note })).versionId}`,
    );
  return (
    <>
      <Button look="primary" icon={Send} onPress={() => setOpen(true)}>
        {t('submit')}
      </Button>
      {isOpen && (
        <ConfirmDialog
          title={t('submit')}
          submit={t('submit')}
          act={submit}
          onClose={() => setOpen(false)}
        >
          <Notice tone={feasible ? 'neutral' : 'warn'}>
            {t(feasible ? 'submitLead' : 'submitInfeasible')}
          </Notice>
          {unanswered > 0 && (
            <Notice tone="warn">{t('submitUnanswered', { count: unanswered })}</Notice>
          )}
          <NoteField
            label={t(feasible ? 'submitNote' : 'submitReason')}
            required={!feasible}
            value={note}
            onChange={setNote}
          />
        </ConfirmDialog>
      )}
    </>
  );
}

export function EditorActions({ draft, edits }: Props): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { path } = useTerm();
  const solve = useMutation(
    api.runs.start.mutationOptions({
      onSuccess: ({ runId }) => router.push(`${path}/runs/${runId}`),
    }),
  );
  return (
    <>
      {draft.undo !== null && (
        <Button look="quiet" icon={Undo2} onPress={() => edits.reverse('undo', draft.undo)}>
          <span className="max-2xl:sr-only">{t('ui.undo')}</span>
        </Button>
      )}
      {draft.redo !== null && (
        <Button look="quiet" icon={Redo2} onPress={() => edits.reverse('redo', draft.redo)}>
          <span className="max-2xl:sr-only">{t('editor.redo')}</span>
        </Button>
      )}
      <Repair {...{ draft, edits }} />
      <Button icon={Play} isPending={solve.isPending} onPress={() => solve.mutate(draft.key)}>
        {t('editor.solveRest')}
      </Button>
      <ExportButton source={{ from: 'draft', id: draft.key.draftId }} members={draft.report.view} />
      <AskProfessors draft={draft} />
      <Submit draft={draft} />
      <DraftMenu draftId={draft.key.draftId} name={draft.name} />
      <ErrorNotice error={solve.error} />
    </>
  );
}
