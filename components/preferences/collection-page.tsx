'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { BellRing, CalendarDays, GraduationCap, Lock, LockOpen, UserPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { Deliveries } from '@/components/people/deliveries';
import { MissingRulesNotice } from '@/components/rules/missing-rules-notice';
import { SaveDialog } from '@/components/saving/save-dialog';
import { useTerm } from '@/components/terms/term-frame';
import { Button, ButtonLink } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Badge, ErrorNotice } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { HeatMap } from './heat-map';

type Respondent = Outputs['answers']['overview']['respondents'][number];

function CollectionControls(): ReactNode {
  const t = useTranslations('collection');
  const { termId, collection, deadline } = useTerm();
  const [newDeadline, setNewDeadline] = useState<string>();
  const close = useMutation(api.answers.setCollection.mutationOptions());
  const isOpen = collection === 'open';
  return (
    <>
      <Button
        look={isOpen ? 'plain' : 'primary'}
        icon={isOpen ? CalendarDays : LockOpen}
        onPress={() => setNewDeadline(isOpen ? (deadline ?? '') : '')}
      >
        {t(isOpen ? 'changeDeadline' : 'open')}
      </Button>
      {isOpen && (
        <Button
          icon={Lock}
          isPending={close.isPending}
          onPress={() => close.mutate({ termId, collection: 'closed' })}
        >
          {t('close')}
        </Button>
      )}
      <ErrorNotice error={close.error} />
      {newDeadline !== undefined && (
        <SaveDialog
          title={t(isOpen ? 'changeDeadline' : 'open')}
          submit={t(isOpen ? 'changeDeadline' : 'open')}
          onClose={() => setNewDeadline(undefined)}
          input={{ deadline: newDeadline || null }}
          send={(input) =>
            client.answers.setCollection.mutate({ termId, collection: 'open', ...input })
          }
        >
          <TextField
            label={t('deadline')}
            hint={t('deadlineHint')}
            type="date"
            value={newDeadline}
            onChange={setNewDeadline}
          />
        </SaveDialog>
      )}
    </>
  );
}

function RespondentRow({
  respondent: { id, name, status, account, note, enteredBy, remindedAt, preferences },
}: {
  respondent: Respondent;
}): ReactNode {
  const t = useTranslations('collection');
  const { moment } = useFormats();
  const { path } = useTerm();
  const facts = [
    account !== 'member' && t(`accounts.${account}`),
    enteredBy && t('enteredBy', { name: enteredBy }),
    remindedAt && t('reminded', { when: moment(remindedAt) }),
  ];
  return (
    <Row
      href={`${path}/preferences/${id}`}
      title={name}
      detail={
        <>
          {facts.filter(Boolean).join(' · ')}
          {note && <q className="block whitespace-pre-line text-ink">{note}</q>}
        </>
      }
    >
      <Badge tone={({ none: 'neutral', started: 'warn', submitted: 'good' } as const)[status]}>
        {t(`statuses.${status === 'none' && preferences.length > 0 ? 'prefilled' : status}`)}
      </Badge>
    </Row>
  );
}

function Respondents({ respondents }: { respondents: Respondent[] }): ReactNode {
  const t = useTranslations();
  const { termId, departmentId, collection } = useTerm();
  const invite = useMutation(api.people.invite.mutationOptions());
  const remind = useMutation(api.answers.remind.mutationOptions());
  const invitees = respondents.flatMap(({ account, email, name }) =>
    account === 'not-invited' && email ? { email, name } : [],
  );
  const late = respondents.filter(
    ({ account, status }) => account === 'member' && status !== 'submitted',
  );
  return (
    <section className="flex min-w-0 flex-col gap-3">
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="flex-1 text-base font-semibold whitespace-nowrap">
          {t('collection.submittedOf', {
            count: respondents.filter(({ status }) => status === 'submitted').length,
            total: respondents.length,
          })}
        </h2>
        {invitees.length > 0 && (
          <Button
            icon={UserPlus}
            isPending={invite.isPending}
            onPress={() => invite.mutate({ departmentId, invitees, roles: ['professor'] })}
          >
            {t('collection.invite', { count: invitees.length })}
          </Button>
        )}
        {collection === 'open' && late.length > 0 && (
          <Button
            icon={BellRing}
            isPending={remind.isPending}
            onPress={() => remind.mutate({ termId })}
          >
            {t('collection.remind', { count: late.length })}
          </Button>
        )}
      </div>
      <ErrorNotice error={invite.error ?? remind.error} />
      <Rows>
        {respondents.map((respondent) => (
          <RespondentRow key={respondent.id} respondent={respondent} />
        ))}
      </Rows>
      {invite.data && (
        <Deliveries
          departmentId={departmentId}
          title={t('people.invitations')}
          deliveries={invite.data}
          onClose={invite.reset}
        />
      )}
      {remind.data && (
        <Deliveries
          departmentId={departmentId}
          title={t('collection.reminders')}
          deliveries={remind.data}
          onClose={remind.reset}
        />
      )}
    </section>
  );
}

export function CollectionPage(): ReactNode {
  const t = useTranslations();
  const { date } = useFormats();
  const { termId, path, collection, deadline } = useTerm();
  const query = useQuery(api.answers.overview.queryOptions({ termId }));
  return (
    <>
      <PageHeader
        title={t('collection.title')}
        lead={t(`collection.leads.${collection}`, { deadline: deadline ? date(deadline) : 'none' })}
      >
        <CollectionControls />
      </PageHeader>
      <MissingRulesNotice />
      <Loaded query={query}>
        {(overview) =>
          overview.respondents.length === 0 ? (
            <EmptyState icon={GraduationCap} title={t('setup.professors.none')}>
              <ButtonLink href={`${path}/setup/professors`}>{t('setup.professors.add')}</ButtonLink>
            </EmptyState>
          ) : (
            <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
              <Respondents respondents={overview.respondents} />
              <HeatMap {...overview} />
            </div>
          )
        }
      </Loaded>
    </>
  );
}
