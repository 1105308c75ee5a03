'use client';

import { notFound, useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Frame } from '@/components/app/frame';
import { useActor } from '@/components/app/signed-in';
import { useRequestsTab } from '@/components/requests/use-requests-tab';
import type { Membership } from '@/domain/people';

export function useDepartment(): Membership {
  const { departmentId } = useParams<{ departmentId: string }>();
  return (
    useActor().memberships.find((membership) => membership.departmentId === departmentId) ??
    notFound()
  );
}

export function DepartmentFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations();
  const membership = useDepartment();
  const { departmentId, departmentName, roles } = membership;
  const requestsTab = useRequestsTab(membership);
  const path = `/departments/${departmentId}`;
  const isCoordinator = roles.includes('coordinator');
  const isOfficer = isCoordinator || roles.includes('approver');
  const tabs = [
    { href: path, label: t('terms.title') },
    requestsTab,
    isCoordinator && { href: `${path}/people`, label: t('people.title') },
    isOfficer && { href: `${path}/second-person`, label: t('secondPerson.title') },
    isOfficer && {
      href: `${path}/audit`,
      label: t('departments.audit'),
    },
    isCoordinator && { href: `${path}/advanced`, label: t('experiments.advanced') },
    isCoordinator && { href: `${path}/deleted`, label: t('deleted.title') },
    isCoordinator && { href: `${path}/settings`, label: t('departments.settings') },
  ].filter((tab) => tab !== false);
  return (
    <Frame crumbs={[{ href: path, label: departmentName }]} tabs={tabs}>
      {children}
    </Frame>
  );
}
