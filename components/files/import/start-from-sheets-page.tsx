'use client';

import { useMutation } from '@tanstack/react-query';
import { notFound, useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { useDepartment } from '@/components/departments/department-frame';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { ErrorNotice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page';
import { WorkProgress } from '@/components/ui/work-progress';
import { ImportPreview } from './import-preview';
import { SheetFiles } from './sheet-files';
import { type Sheets, useSheets } from './use-sheets';

/** The term that the sheet or its file names, as 2026.1; or else the file's name. */
function suggestedName({ files, report }: Sheets): string {
  const columns = report?.tables.flatMap((table) =>
    table.columns.flatMap(({ field, example }) => (field === 'term' ? example : [])),
  );
  const file = files.at(0)?.name.replace(/\.\w+$/, '') ?? '';
  return columns?.at(0) ?? /20\d\d[._-][12](?!\d)/.exec(file)?.[0].replace(/[_-]/, '.') ?? file;
}

export function StartFromSheetsPage(): ReactNode {
  const t = useTranslations('importing');
  const router = useRouter();
  const { departmentId, roles } = useDepartment();
  const [typed, setTyped] = useState<string>();
  const start = useMutation(
    api.files.startTerm.mutationOptions({
      onSuccess: ({ termId, draftId }) =>
        router.push(`/terms/${termId}${draftId ? `/drafts/${draftId}` : ''}`),
    }),
  );
  const sheets = useSheets(
    (input, signal) => client.files.previewTerm.mutate({ departmentId, ...input }, { signal }),
    start.reset,
  );
  if (!roles.includes('coordinator')) notFound();
  const { files, choices, report } = sheets;
  const name = typed ?? suggestedName(sheets);
  const isPending = sheets.isPending || start.isPending || start.isSuccess;
  return (
    <>
      <PageHeader title={t('start.title')} lead={t('start.lead')} />
      <SheetFiles sheets={sheets} />
      <ErrorNotice error={sheets.error ?? start.error} />
      {isPending && <WorkProgress />}
      {report && (
        <ImportPreview {...{ sheets, report }}>
          <TextField label={t('start.name')} required value={name} onChange={setTyped} />
          <Button
            look="primary"
            whyNot={
              report.objections.length > 0
                ? t('settleFirst')
                : name.trim() === '' && t('start.nameFirst')
            }
            isPending={isPending}
            onPress={() => start.mutate({ departmentId, name, files, choices })}
          >
            {t('start.apply')}
          </Button>
        </ImportPreview>
      )}
    </>
  );
}
