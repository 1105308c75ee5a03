import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { randomId } from '@/components/app/random-id';
import { ObjectionText } from '@/components/consultation/objection-text';
import { useStatus } from '@/components/consultation/use-status';
import { FormDialog } from '@/components/ui/dialog';
import { CheckField, NoteField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Change } from '@/domain/changes';
import type { Sentence } from '@/domain/sentence';
import type { Objection } from '@/server/services/consultation/list-objections';
import type { Draft, Edit } from './use-edits';

export interface Meeting extends Edit {
  objection: Objection;
  changes: Change[];
}

interface Props {
  draft: Draft;
  meeting: Meeting;
  onClose: () => void;
}

export function ApplyObjectionDialog({ draft: { key }, meeting, onClose }: Props): ReactNode {
  const t = useTranslations();
  const { objection, changes, ...edit } = meeting;
  const isPut = useStatus(key.termId)?.draft?.id === key.draftId;
  const [fields, bind] = useFields({ reply: '', shows: true });
  const [requestId] = useState(randomId);
  const [breaches, setBreaches] = useState<Sentence[]>([]);
  const confirmed = breaches.length > 0;
  const applying = useMutation(
    api.consultation.meet.mutationOptions({
      onSuccess: (result) =>
        result.breaches.length > 0 ? setBreaches(result.breaches) : onClose(),
    }),
  );
  const objectionId = objection.id;
  return (
    <FormDialog
      title={t('consultation.answer.applied')}
      submit={t(confirmed ? 'editor.doItAnyway' : 'consultation.answer.applied')}
      isDangerous={confirmed}
      state={applying}
      onSubmit={() =>
        applying.mutate({ ...key, ...edit, ...fields, objectionId, requestId, confirmed })
      }
      onClose={onClose}
    >
      <ObjectionText objection={objection} />
      {changes.length > 0 && (
        <Notice>
          <SentenceList sentences={changes.map(({ sentence }) => sentence)} />
        </Notice>
      )}
      <NoteField
        label={t('consultation.reply.applied')}
        hint={t('consultation.replyHint')}
        {...bind('reply')}
      />
      {isPut && (
        <CheckField
          label={t('consultation.shows')}
          hint={t('consultation.showsHint')}
          {...bind('shows')}
        />
      )}
      {confirmed && (
        <Notice tone="bad">
          {t('editor.breaks')}
          <SentenceList sentences={breaches} />
        </Notice>
      )}
    </FormDialog>
  );
}
