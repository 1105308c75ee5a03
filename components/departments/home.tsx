'use client';

import { useMutation } from '@tanstack/react-query';
import { Building2, Plus } from 'lucide-react';
import { redirect } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Contests } from '@/components/account/contests';
import { api } from '@/components/app/api';
import { Frame } from '@/components/app/frame';
import { useActor } from '@/components/app/signed-in';
import { useFormats } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { useFields } from '@/components/ui/form';
import { EmptyState, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { DepartmentFields } from './department-fields';

function NewDepartment({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('departments');
  const [values, bind] = useFields({
    name: '',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  });
  const create = useMutation(api.departments.create.mutationOptions({ onSuccess: onClose }));
  return (
    <FormDialog
      title={t('new')}
      onClose={onClose}
      submit={t('create')}
      onSubmit={() => create.mutate(values)}
      state={create}
    >
      <DepartmentFields name={bind('name')} timeZone={bind('timeZone')} />
    </FormDialog>
  );
}

export function Home(): ReactNode {
  const t = useTranslations();
  const { list } = useFormats();
  const { memberships, isAdmin } = useActor();
  const [isCreating, setCreating] = useState(false);
  if (memberships.length === 1 && !isAdmin) redirect(`/departments/${memberships[0].departmentId}`);
  return (
    <Frame>
      <PageHeader title={t('departments.title')}>
        {isAdmin && (
          <Button icon={Plus} onPress={() => setCreating(true)}>
            {t('departments.new')}
          </Button>
        )}
      </PageHeader>
      {memberships.length === 0 ? (
        <EmptyState
          icon={Building2}
          title={t('departments.none')}
          lead={t('departments.noneLead')}
        />
      ) : (
        <Rows>
          {memberships.map(({ departmentId, departmentName, roles }) => (
            <Row
              key={departmentId}
              href={`/departments/${departmentId}`}
              title={departmentName}
              detail={list(roles.map((role) => t(`roles.${role}`)))}
            />
          ))}
        </Rows>
      )}
      <Contests />
      {isCreating && <NewDepartment onClose={() => setCreating(false)} />}
    </Frame>
  );
}
