'use client';

import { notFound, useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { Frame } from '@/components/app/frame';
import { useActor } from '@/components/app/signed-in';
import type { Membership } from '@/domain/people';

export function useDepartment(): Membership {
  const { departmentId } = useParams<{ departmentId: string }>();
  return (
    useActor().memberships.find((membership) => membership.departmentId === departmentId) ??
    notFound()
  );
}

export function DepartmentFrame({ children }: { children: ReactNode }): ReactNode {
  const { departmentId, departmentName } = useDepartment();
  return (
    <Frame crumbs={[{ href: `/departments/${departmentId}`, label: departmentName }]}>
      {children}
    </Frame>
  );
}
