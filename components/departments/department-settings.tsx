'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { TokensPanel } from '@/components/integration/tokens-panel';
import { useLiveFields } from '@/components/saving/use-live-fields';
import { useMergedSave } from '@/components/saving/use-merged-save';
import { Form } from '@/components/ui/form';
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
  const { base, values, bind, isChanged, markSaved } = useLiveFields(`department ${id}`, {
    name,
    timeZone,
  });
  const { form, isSaved } = useMergedSave({
    input: values,
    base,
    send: (input) => client.departments.update.mutate({ departmentId: id, ...input }),
    onSaved: () => markSaved(values),
  });
  return (
    <div className="card max-w-lg p-4">
      <Form submit={t('save')} {...form}>
        <DepartmentFields name={bind('name')} timeZone={bind('timeZone')} />
        {isSaved && !isChanged && <Notice tone="good">{t('saved')}</Notice>}
      </Form>
    </div>
  );
}

export function DepartmentSettings(): ReactNode {
  const t = useTranslations('departments');
  const { departmentId } = useDepartment();
  const query = useQuery(api.departments.get.queryOptions({ departmentId }));
  return (
    <>
      <PageHeader title={t('settings')} lead={t('settingsLead')} />
      <Loaded query={query}>
        {(department) => (
          <>
            <SettingsForm department={department} />
            <TokensPanel departmentId={departmentId} />
          </>
        )}
      </Loaded>
    </>
  );
}
