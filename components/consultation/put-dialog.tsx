import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client } from '@/components/app/api';
import type { Draft } from '@/components/editor/use-edits';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { NoteField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import type { Status } from './use-status';

const USUAL_DAYS = 7;

function usualDeadline(): string {
  const day = new Date();
  day.setDate(day.getDate() + USUAL_DAYS);
  return day.toLocaleDateString('sv');
}

interface Props {
  draft: Draft;
  status: Status;
  onClose: () => void;
}

export function PutDialog({ draft, status: { call, draft: shown }, onClose }: Props): ReactNode {
  const t = useTranslations('consultation');
  const [fields, bind] = useFields({
    deadline: call?.isOpen ? call.deadline : usualDeadline(),
    note: call?.note ?? '',
  });
  const isAgain = shown?.id === draft.key.draftId;
  return (
    <ConfirmDialog
      title={t('put')}
      submit={t('show')}
      onClose={onClose}
      act={() =>
        client.consultation.put.mutate({ ...draft.key, revision: draft.revision, ...fields })
      }
    >
      <p className="text-muted">{t(isAgain ? 'putAgain' : 'putLead')}</p>
      {shown && !isAgain && <Notice>{t('putInstead', { name: shown.name })}</Notice>}
      {!draft.report.score.feasible && <Notice tone="warn">{t('putInfeasible')}</Notice>}
      <TextField label={t('deadline')} type="date" required {...bind('deadline')} />
      <NoteField label={t('note')} {...bind('note')} />
    </ConfirmDialog>
  );
}
