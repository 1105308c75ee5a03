import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { Inputs } from '@/components/app/api';
import { useDepartment } from '@/components/departments/department-frame';
import { FormDialog } from '@/components/ui/dialog';
import { NoteField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { type Action, titleOf } from '@/domain/requests/request';
import { type ListedRequest, RequestSummary } from './request-summary';

export interface StepProps {
  request: ListedRequest;
  onClose: () => void;
}

interface Props extends StepProps {
  action: Action;
  send: (step: Inputs['requests']['agree']) => Promise<unknown>;
  children?: ReactNode;
}

/** Any step on a request: where it stands, kept live, then the step's own fields and a message. */
export function StepDialog({ request, action, send, onClose, children }: Props): ReactNode {
  const t = useTranslations('requests');
  const { departmentId } = useDepartment();
  const { id: requestId, revision, wish, other } = request;
  const [openedAt] = useState(revision);
  const [comment, setComment] = useState('');
  const sending = useMutation({
    mutationFn: () => send({ departmentId, requestId, revision, comment }),
    onSuccess: onClose,
  });
  const hasWeek = action === 'offer' || action === 'change';
  const isOvertaken = revision !== openedAt && !sending.isPending;
  return (
    <FormDialog
      title={`${t(`actions.${action}`)}: ${titleOf(wish)}`}
      submit={t(`submit.${action}`)}
      state={sending}
      onSubmit={sending.mutate}
      onClose={onClose}
      isWide={hasWeek}
      isDangerous={action === 'decline' || action === 'withdraw'}
      notice={isOvertaken && <Notice tone="warn">{t('changedMeanwhile')}</Notice>}
    >
      <RequestSummary request={request} />
      {children}
      <NoteField
        label={t(action === 'decline' ? 'reason' : 'message', { department: other.name })}
        required={action === 'decline'}
        value={comment}
        onChange={setComment}
      />
    </FormDialog>
  );
}
