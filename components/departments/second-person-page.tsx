'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { useActor } from '@/components/app/signed-in';
import { useFormats, useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Badge, ErrorNotice, Notice } from '@/components/ui/notice';
import { Loaded, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import type { Officer, SecondPerson } from '@/server/services/second-person/get-second-person';
import { useDepartment } from './department-frame';

interface Props {
  state: SecondPerson;
  /** Whether the reader is a signatory. */
  maySign: boolean;
}

function nameOf({ officers }: SecondPerson, id: string | null): string {
  return officers.find(({ userId }) => userId === id)?.name ?? '';
}

function SwitchOn({ state }: Pick<Props, 'state'>): ReactNode {
  const t = useTranslations('secondPerson');
  const { list } = useFormats();
  const { departmentId } = useDepartment();
  const say = useSay();
  const [isAsking, setAsking] = useState(false);
  const { officers, obstacle } = state;
  const namesOf = (isProven: boolean): string[] =>
    officers.filter((officer) => officer.isProven === isProven).map(({ name }) => name);
  const leftOut = namesOf(false);
  return (
    <>
      <Notice>{t('off')}</Notice>
      <div>
        <Button
          look="primary"
          whyNot={obstacle !== null && say(obstacle)}
          onPress={() => setAsking(true)}
        >
          {t('require')}
        </Button>
      </div>
      {isAsking && (
        <ConfirmDialog
          title={t('require')}
          submit={t('require')}
          onClose={() => setAsking(false)}
          act={() => client.departments.setSecondPerson.mutate({ departmentId, isRequired: true })}
        >
          <p>{t('requireLead', { names: list(namesOf(true)) })}</p>
          {leftOut.length > 0 && (
            <Notice tone="warn">
              {t('leftOut', { names: list(leftOut), count: leftOut.length })}
            </Notice>
          )}
        </ConfirmDialog>
      )}
    </>
  );
}

function SwitchOff({ state, maySign, since }: Props & { since: Date }): ReactNode {
  const t = useTranslations('secondPerson');
  const { moment } = useFormats();
  const { departmentId } = useDepartment();
  const { liftAskedById } = state;
  const hasAsked = useActor().id === liftAskedById;
  const set = useMutation(api.departments.setSecondPerson.mutationOptions());
  return (
    <>
      <Notice tone="good">{t('on', { when: moment(since) })}</Notice>
      {liftAskedById && (
        <Notice tone="warn">{t('liftAsked', { name: nameOf(state, liftAskedById) })}</Notice>
      )}
      <ErrorNotice error={set.error} />
      <div className="flex flex-wrap gap-2">
        {!hasAsked && (
          <Button
            whyNot={!maySign && t('signatoriesOnly')}
            onPress={() => set.mutate({ departmentId, isRequired: false })}
          >
            {t(liftAskedById ? 'agreeToLift' : 'askToLift')}
          </Button>
        )}
        {liftAskedById && (
          <Button onPress={() => set.mutate({ departmentId, isRequired: true })}>
            {t('keep')}
          </Button>
        )}
      </div>
      <p className="text-xs text-muted">{t('stuck')}</p>
    </>
  );
}

function Standing({ state, maySign, officer }: Props & { officer: Officer }): ReactNode {
  const t = useTranslations('secondPerson');
  const { departmentId } = useDepartment();
  const { userId, name, email, isProven, isSignatory, vouchedById } = officer;
  const hasVouched = useActor().id === vouchedById;
  const [isAsking, setAsking] = useState(false);
  if (isSignatory) return <Badge tone="good">{t('signatory')}</Badge>;
  return (
    <>
      <Badge tone="warn">
        {vouchedById ? t('vouchedBy', { name: nameOf(state, vouchedById) }) : t('notSignatory')}
      </Badge>
      {maySign && !hasVouched && <Button onPress={() => setAsking(true)}>{t('vouch')}</Button>}
      {isAsking && (
        <ConfirmDialog
          title={t('vouchFor', { name })}
          submit={t('vouch')}
          onClose={() => setAsking(false)}
          act={() => client.departments.vouch.mutate({ departmentId, userId })}
        >
          <p>{t('vouchLead', { name, email })}</p>
          {!isProven && <Notice tone="warn">{t('unprovenLead')}</Notice>}
        </ConfirmDialog>
      )}
    </>
  );
}

function Requirement({ state }: Pick<Props, 'state'>): ReactNode {
  const t = useTranslations();
  const { list } = useFormats();
  const { id } = useActor();
  const { since, officers } = state;
  const maySign = officers.some(({ userId, isSignatory }) => isSignatory && userId === id);
  return (
    <div className="flex max-w-3xl flex-col gap-4">
      {since ? <SwitchOff {...{ state, maySign, since }} /> : <SwitchOn state={state} />}
      <h2 className="font-semibold">{t('secondPerson.officers')}</h2>
      <Rows>
        {officers.map((officer) => (
          <Row
            key={officer.userId}
            title={officer.name}
            detail={`${officer.email} · ${list(officer.roles.map((role) => t(`roles.${role}`)))}`}
          >
            {!officer.isProven && <Badge>{t('secondPerson.unproven')}</Badge>}
            {since && <Standing {...{ state, maySign, officer }} />}
          </Row>
        ))}
      </Rows>
    </div>
  );
}

export function SecondPersonPage(): ReactNode {
  const t = useTranslations('secondPerson');
  const { departmentId } = useDepartment();
  const query = useQuery(api.departments.secondPerson.queryOptions({ departmentId }));
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')} />
      <Loaded query={query}>{(state) => <Requirement state={state} />}</Loaded>
    </>
  );
}
