'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Send } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { api, clashesOfError, client, isWorthRetrying } from '@/components/app/api';
import { useActor } from '@/components/app/signed-in';
import { useFormats } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { NoteField } from '@/components/ui/fields';
import { Badge, ErrorNotice, Notice } from '@/components/ui/notice';
import { Loaded, PageHeader } from '@/components/ui/page';
import { useLeaveWarning } from '@/components/ui/use-leave-warning';
import type { Preference } from '@/domain/professor';
import { AnswerClashes } from './answer-clashes';
import { type AnswerForm, applyChanges, Autosave } from './autosave';
import { AvailabilityGrid } from './availability-grid';
import { LabAnswers } from './lab-answers';
import { SubjectAnswers } from './subject-answers';

function FormNotices({ form }: { form: AnswerForm }): ReactNode {
  const t = useTranslations('form');
  const { collection } = useTerm();
  return (
    <>
      {!form.canEdit && (
        <Notice tone="warn">{t(collection === 'closed' ? 'closed' : 'notOpened')}</Notice>
      )}
      {!form.isOwn && <Notice tone="accent">{t('onBehalf', { name: form.name })}</Notice>}
      {form.isOwn && form.enteredBy && <Notice>{t('enteredBy', { name: form.enteredBy })}</Notice>}
      {form.prefilledFrom && form.status !== 'submitted' && (
        <Notice>{t('prefilled', { term: form.prefilledFrom })}</Notice>
      )}
    </>
  );
}

function Answers({ stored, professorId }: { stored: AnswerForm; professorId: string }): ReactNode {
  const t = useTranslations('form');
  const { date } = useFormats();
  const { termId, deadline } = useTerm();
  const { id: userId } = useActor();
  const [autosave] = useState(() => new Autosave({ termId, professorId }, userId));
  const { changes, error } = useSyncExternalStore(autosave.subscribe, autosave.snapshot);
  const form = applyChanges(stored, changes);
  const submit = useMutation({
    mutationFn: () =>
      autosave.flush().then(() => client.answers.submit.mutate({ termId, professorId })),
  });
  useLeaveWarning(changes.length > 0 && form.canEdit);
  const clashes = clashesOfError(error);
  const answer = (preferences: Preference[]): void => autosave.change(form, { preferences });
  const step = 'text-base font-semibold';
  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-4">
      <PageHeader
        title={form.isOwn ? t('title') : form.name}
        lead={t('lead', { deadline: deadline ? date(deadline) : 'none' })}
      />
      <FormNotices form={form} />
      <fieldset disabled={!form.canEdit} className="flex min-w-0 flex-col gap-4">
        <div>
          <h2 className={step}>{t('subjects')}</h2>
          <p className="text-muted">{t('subjectsLead')}</p>
        </div>
        <SubjectAnswers form={form} onAnswer={answer} />
        <LabAnswers form={form} onAnswer={answer} />
        <div>
          <h2 className={step}>{t('week')}</h2>
          <p className="text-muted">{t('weekLead')}</p>
        </div>
        <AvailabilityGrid form={form} onChange={(marked) => autosave.change(form, marked)} />
        <NoteField
          label={t('note')}
          value={form.note}
          onChange={(note) => autosave.change(form, { note })}
        />
      </fieldset>
      <div className="card sticky bottom-2 flex flex-col gap-2 p-3 shadow-lg">
        {clashes ? (
          <AnswerClashes form={form} clashes={clashes} onSettle={autosave.settle} />
        ) : (
          <ErrorNotice
            error={isWorthRetrying(error) && !clashesOfError(submit.error) ? submit.error : error}
          />
        )}
        <div className="flex items-center justify-between gap-3">
          <p role="status" className={error ? 'font-medium text-warn' : 'text-muted'}>
            {t(
              error
                ? 'notSaved'
                : changes.length > 0
                  ? 'saving'
                  : form.status === 'submitted' && form.canEdit
                    ? 'revisable'
                    : 'saved',
            )}
          </p>
          {form.status === 'submitted' ? (
            <Badge tone="good">{t('submitted')}</Badge>
          ) : (
            form.canEdit && (
              <Button
                look="primary"
                icon={Send}
                isPending={submit.isPending}
                onPress={() => submit.mutate()}
              >
                {t('submit')}
              </Button>
            )
          )}
        </div>
      </div>
    </div>
  );
}

function SheetOf({ professorId }: { professorId: string }): ReactNode {
  const query = useQuery(api.answers.form.queryOptions({ termId: useTerm().termId, professorId }));
  return (
    <Loaded query={query}>
      {(form) => <Answers key={professorId} stored={form} professorId={professorId} />}
    </Loaded>
  );
}

export function AnswerPage(): ReactNode {
  const t = useTranslations('home');
  const own = useTerm().professorId;
  const professorId = useParams<{ professorId?: string }>().professorId ?? own;
  return professorId ? (
    <SheetOf professorId={professorId} />
  ) : (
    <Notice tone="warn">{t('notListed')}</Notice>
  );
}
