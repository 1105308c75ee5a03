'use client';

import { useQuery } from '@tanstack/react-query';
import { ArrowLeftRight, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { useDepartment } from '@/components/departments/department-frame';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader } from '@/components/ui/page';
import { matcher, Paged, SearchField } from '@/components/ui/search';
import { type Action, isTurnOf, titleOf } from '@/domain/requests/request';
import { AnswerDialog } from './answer-dialog';
import { AskDialog, ChangeDialog } from './ask-dialog';
import { RequestCard } from './request-card';
import type { ListedRequest } from './request-summary';
import { StepDialog, type StepProps } from './step-dialog';

const PAGE = 10;
const SECTIONS = ['waiting', 'host', 'asker'] as const;

function sectionOf({ side, state }: ListedRequest): (typeof SECTIONS)[number] {
  return isTurnOf(side, state) ? 'waiting' : side;
}

function ActionDialog({
  action,
  terms,
  ...props
}: StepProps & { action: Action; terms: Outputs['terms']['list'] }): ReactNode {
  const t = useTranslations('requests.leads');
  if (action === 'change') return <ChangeDialog {...props} />;
  if (action === 'accept' || action === 'offer')
    return <AnswerDialog {...props} action={action} terms={terms} />;
  const { granted, state, other } = props.request;
  const lead = action === 'decline' && state === 'asked' ? 'declineChange' : action;
  return (
    <StepDialog {...props} action={action} send={(step) => client.requests[action].mutate(step)}>
      {(granted !== null || action === 'agree') && (
        <Notice>{t(lead, { department: other.name })}</Notice>
      )}
    </StepDialog>
  );
}

export function RequestsPage(): ReactNode {
  const t = useTranslations('requests');
  const { departmentId } = useDepartment();
  const query = useQuery(api.requests.list.queryOptions({ departmentId }));
  const others = useQuery(api.requests.overview.queryOptions({ departmentId })).data?.others;
  const terms = useQuery(api.terms.list.queryOptions({ departmentId })).data;
  const [isAsking, setAsking] = useState(false);
  const [acting, setActing] = useState<{ action: Action; request: ListedRequest }>();
  const [search, setSearch] = useState('');
  const matches = matcher(search);
  const whyNot = (others?.length === 0 && t('noOthers')) || (terms?.length === 0 && t('noTerms'));
  return (
    <div className="flex max-w-4xl flex-col gap-5">
      <PageHeader title={t('title')} lead={t('lead')}>
        <Button look="primary" icon={Plus} whyNot={whyNot} onPress={() => setAsking(true)}>
          {t('ask')}
        </Button>
      </PageHeader>
      <Loaded query={query}>
        {(requests) => {
          if (requests.length === 0)
            return <EmptyState icon={ArrowLeftRight} title={t('none')} lead={t('noneLead')} />;
          const shown = requests.filter(({ wish, other, term }) =>
            matches(titleOf(wish), other.name, term.name),
          );
          return (
            <>
              {requests.length > PAGE && <SearchField value={search} onChange={setSearch} />}
              {SECTIONS.filter((section) => requests.some((one) => sectionOf(one) === section)).map(
                (section) => (
                  <section key={section} className="flex flex-col gap-2">
                    <h2 className="font-semibold">{t(`sections.${section}`)}</h2>
                    <Paged items={shown.filter((one) => sectionOf(one) === section)} size={PAGE}>
                      {(page) => (
                        <ul className="flex flex-col gap-2">
                          {page.map((request) => (
                            <RequestCard
                              key={request.id}
                              request={request}
                              onAct={(action) => setActing({ action, request })}
                            />
                          ))}
                        </ul>
                      )}
                    </Paged>
                  </section>
                ),
              )}
            </>
          );
        }}
      </Loaded>
      {isAsking && others && terms && !whyNot && (
        <AskDialog others={others} terms={terms} onClose={() => setAsking(false)} />
      )}
      {acting && terms && (
        <ActionDialog
          action={acting.action}
          request={query.data?.find(({ id }) => id === acting.request.id) ?? acting.request}
          terms={terms}
          onClose={() => setActing(undefined)}
        />
      )}
    </div>
  );
}
