'use client';

import { useQuery } from '@tanstack/react-query';
import { Hourglass } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { ConsultationNotice } from '@/components/consultation/consultation-notice';
import { useStatus } from '@/components/consultation/use-status';
import { CountingNotice } from '@/components/diagnosis/counting-notice';
import { RequestsNotice } from '@/components/requests/requests-notice';
import { MissingRulesNotice } from '@/components/rules/missing-rules-notice';
import { ClashNotice } from '@/components/sharing/clash-notice';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { EmptyState, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { Checklist } from './checklist';
import { MisfitNotice } from './misfit-notice';
import { useTerm } from './term-frame';

/** What a professor or an approver has to do in this term, or can see. */
function OwnTasks(): ReactNode {
  const t = useTranslations('home');
  const consultation = useTranslations('consultation');
  const { date } = useFormats();
  const { termId, path, roles, professorId, hasSubmitted, collection, deadline, publishedNumber } =
    useTerm();
  const versions = useQuery(
    // Not kept between visits: a remembered list would link to a version that has been replaced.
    api.versions.list.queryOptions({ termId }, { enabled: roles.includes('approver'), gcTime: 0 }),
  );
  const waiting = versions.data?.find(({ status }) => status === 'submitted');
  const call = useStatus(termId)?.call;
  const tasks = [
    professorId &&
      (roles.includes('professor') || roles.includes('coordinator')) &&
      call?.isOpen && {
        title: consultation('myWeek'),
        detail: consultation('own.home', { date: date(call.deadline) }),
        page: 'my-week',
        action: consultation('own.look'),
      },
    waiting && {
      title: t('review'),
      detail: t('reviewLead', { name: waiting.name, sender: waiting.submittedBy }),
      page: `approval/${waiting.id}`,
      action: t('reviewAction'),
    },
    professorId &&
      roles.includes('professor') &&
      collection === 'open' && {
        title: t(hasSubmitted ? 'answered' : 'answer'),
        detail: t(hasSubmitted ? 'answeredLead' : 'answerLead', {
          deadline: deadline ? date(deadline) : 'none',
        }),
        page: 'my-answers',
        action: t(hasSubmitted ? 'answeredAction' : 'answerAction'),
      },
    publishedNumber && {
      title: t('published', { number: publishedNumber }),
      page: 'timetable',
      action: t(professorId ? 'seeMine' : 'see'),
    },
  ].flatMap((task) => task || []);
  if (tasks.length === 0)
    return (
      !roles.includes('coordinator') && (
        <EmptyState icon={Hourglass} title={t('nothing')} lead={t('nothingLead')} />
      )
    );
  return (
    <Rows>
      {tasks.map(({ page, action, ...row }) => (
        <Row key={page} {...row}>
          <ButtonLink href={`${path}/${page}`}>{action}</ButtonLink>
        </Row>
      ))}
    </Rows>
  );
}

export function TermHome(): ReactNode {
  const t = useTranslations('home');
  const { date } = useFormats();
  const { name, startsOn, endsOn, roles, professorId } = useTerm();
  return (
    <div className="flex max-w-4xl flex-col gap-5">
      <PageHeader title={name} lead={startsOn && endsOn && `${date(startsOn)} – ${date(endsOn)}`} />
      {roles.length === 1 && roles[0] === 'professor' && !professorId && (
        <Notice tone="warn">{t('notListed')}</Notice>
      )}
      {(roles.includes('coordinator') || roles.includes('approver')) && <ClashNotice />}
      {roles.includes('coordinator') && (
        <>
          <MisfitNotice />
          <CountingNotice />
          <MissingRulesNotice />
          <RequestsNotice />
          <ConsultationNotice />
          <Checklist />
        </>
      )}
      <OwnTasks />
    </div>
  );
}
