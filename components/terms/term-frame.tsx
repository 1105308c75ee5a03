'use client';

import { useQuery } from '@tanstack/react-query';
import { useParams, usePathname } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { createContext, type ReactNode, use } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { Frame } from '@/components/app/frame';
import { useActor } from '@/components/app/signed-in';
import { isUnderWay, useStatus } from '@/components/consultation/use-status';
import { SuspectsNotice } from '@/components/files/import/suspects-notice';
import { useStanding } from '@/components/sharing/use-standing';
import { Loaded } from '@/components/ui/page';
import type { Role } from '@/domain/people';
import { UnhonouredNotice } from './unhonoured-notice';

export type OpenTerm = Outputs['terms']['get'] & { termId: string; path: string; roles: Role[] };

const TermContext = createContext<OpenTerm | null>(null);

export function useTerm(): OpenTerm {
  const term = use(TermContext);
  if (!term) throw new Error("useTerm needs one of a term's pages");
  return term;
}

export function TermFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations();
  const { termId } = useParams<{ termId: string }>();
  const query = useQuery(api.terms.get.queryOptions({ termId }));
  const membership = useActor().memberships.find(
    ({ departmentId }) => departmentId === query.data?.departmentId,
  );
  const path = `/terms/${termId}`;
  const roles = membership?.roles ?? [];
  const crumbs = membership &&
    query.data && [
      { href: `/departments/${membership.departmentId}`, label: membership.departmentName },
      { href: path, label: query.data.name },
    ];
  const isCoordinator = roles.includes('coordinator');
  const { shares } = useStanding(termId, isCoordinator);
  const page = usePathname().split('/').at(3);
  const status = useStatus(termId);
  const isPublished = Boolean(query.data?.publishedNumber);
  const answers =
    Boolean(query.data?.professorId) && (isCoordinator || roles.includes('professor'));
  const sections = {
    setup: isCoordinator,
    rules: isCoordinator,
    preferences: isCoordinator,
    sharing: isCoordinator && (shares || page === 'sharing'),
    runs: isCoordinator,
    drafts: isCoordinator,
    consultation: isCoordinator && (isUnderWay(status) || isPublished || page === 'consultation'),
    approval: isCoordinator || roles.includes('approver'),
    'my-answers': answers,
    'my-week': answers && (Boolean(status?.call) || page === 'my-week'),
    timetable: isPublished,
  };
  const open = (Object.keys(sections) as (keyof typeof sections)[]).filter(
    (section) => sections[section],
  );
  const tabs = [
    { href: path, label: t('terms.tabs.home') },
    ...open.map((section) => ({ href: `${path}/${section}`, label: t(`terms.tabs.${section}`) })),
  ];
  return (
    <Frame crumbs={crumbs} tabs={tabs}>
      <Loaded query={query}>
        {(term) => (
          <TermContext value={{ ...term, termId, path, roles }}>
            {(isCoordinator || roles.includes('approver')) && (
              <>
                <UnhonouredNotice items={term.unhonoured} />
                <SuspectsNotice termId={termId} />
              </>
            )}
            {children}
          </TermContext>
        )}
      </Loaded>
    </Frame>
  );
}
