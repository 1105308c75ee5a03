'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { Form, useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Loaded, PageHeader } from '@/components/ui/page';
import { DepartmentFields } from './department-fields';
import { useDepartment } from './department-frame';

function SettingsForm({
  department: { id, name, timeZone },
}: {
  department: Outputs['departments']['get'];
}): ReactNode {
  const t = useTranslations('ui');
  const [values, bind] = useFields({ name, timeZone });
  const save = useMutation(api.departments.update.mutationOptions());
  return (
    <div className="card max-w-lg p-4">
      <Form
        submit={t('save')}
        onSubmit={() => save.mutate({ departmentId: id, ...values })}
        state={save}
      >
        <DepartmentFields name={bind('name')} timeZone={bind('timeZone')} />
        {save.isSuccess && <Notice tone="good">{t('saved')}</Notice>}
      </Form>
    </div>
  );
}

export function DepartmentSettings(): ReactNode {
  const t = useTranslations('departments');
  const query = useQuery(
    api.departments.get.queryOptions({ departmentId: useDepartment().departmentId }),
  );
  return (
    <>
      <PageHeader title={t('settings')} lead={t('settingsLead')} />
      <Loaded query={query}>{(department) => <SettingsForm department={department} />}</Loaded>
    </>
  );
}
