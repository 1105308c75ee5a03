'use client';

import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, client } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button, ButtonLink } from '@/components/ui/button';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page';
import { WorkProgress } from '@/components/ui/work-progress';
import { ImportPreview } from './import-preview';
import { SheetFiles } from './sheet-files';
import { Templates } from './templates';
import { useSheets } from './use-sheets';

export function ImportPage(): ReactNode {
  const t = useTranslations('importing');
  const { termId, path } = useTerm();
  const apply = useMutation(api.files.import.mutationOptions());
  const sheets = useSheets(
    (input, signal) => client.files.previewImport.mutate({ termId, ...input }, { signal }),
    apply.reset,
  );
  const { files, choices, report } = sheets;
  const isPending = sheets.isPending || apply.isPending;
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')} />
      {apply.data && (
        <Notice tone="good">
          <div className="flex flex-wrap items-center justify-between gap-2">
            {t('done')}
            {apply.data.draftId ? (
              <ButtonLink href={`${path}/drafts/${apply.data.draftId}`}>
                {t('openDraft')}
              </ButtonLink>
            ) : (
              <ButtonLink href={path}>{t('whatNext')}</ButtonLink>
            )}
          </div>
        </Notice>
      )}
      <SheetFiles sheets={sheets} />
      <ErrorNotice error={sheets.error ?? apply.error} />
      {isPending && <WorkProgress />}
      {report && (
        <ImportPreview {...{ sheets, report }} hasOwnWeek>
          <Button
            look="primary"
            whyNot={
              report.objections.length > 0
                ? t('settleFirst')
                : report.added.length + report.changed.length === 0 && t('nothingNew')
            }
            isPending={isPending}
            onPress={() =>
              apply.mutate(
                { termId, files, choices, changes: report.changed.length },
                { onSuccess: sheets.clear, onError: sheets.refresh },
              )
            }
          >
            {t('apply')}
          </Button>
        </ImportPreview>
      )}
      {files.length === 0 && <Templates />}
    </>
  );
}
