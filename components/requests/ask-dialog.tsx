import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { FormDialog } from '@/components/ui/dialog';
import { NoteField, SelectField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { optionsOf } from '@/components/ui/pick-many';
import { byId } from '@/domain/names';
import type { Named } from '@/domain/timetable-view';
import { StepDialog, type StepProps } from './step-dialog';
import { useWishFields } from './wish-fields';

interface Props {
  /** Neither list is empty. */
  others: Named[];
  terms: Outputs['terms']['list'];
  onClose: () => void;
}

export function AskDialog({ others, terms, onClose }: Props): ReactNode {
  const t = useTranslations('requests');
  const [values, bind] = useFields({ hostId: others[0].id, termId: terms[0].id, comment: '' });
  const { wish, fields } = useWishFields(values.termId);
  const asking = useMutation(api.requests.ask.mutationOptions({ onSuccess: onClose }));
  const term = byId(terms).get(values.termId);
  return (
    <FormDialog
      title={t('ask')}
      submit={t('submit.ask')}
      state={asking}
      onSubmit={() => asking.mutate({ ...values, wish })}
      onClose={onClose}
      isWide
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField label={t('fields.host')} options={optionsOf(others)} {...bind('hostId')} />
        <SelectField label={t('fields.term')} options={optionsOf(terms)} {...bind('termId')} />
      </div>
      {term && !(term.startsOn && term.endsOn) && (
        <Notice tone="warn">{t('noDates', { term: term.name })}</Notice>
      )}
      {fields}
      <NoteField
        label={t('message', { department: byId(others).get(values.hostId)?.name ?? '' })}
        {...bind('comment')}
      />
    </FormDialog>
  );
}

export function ChangeDialog(props: StepProps): ReactNode {
  const t = useTranslations('requests');
  const { request } = props;
  const { wish, fields } = useWishFields(request.term.id, request.wish);
  return (
    <StepDialog
      {...props}
      action="change"
      send={(step) => client.requests.change.mutate({ ...step, wish })}
    >
      {request.granted && <Notice>{t('standsMeanwhile')}</Notice>}
      {fields}
    </StepDialog>
  );
}
