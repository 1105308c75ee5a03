'use client';

import { useMutation } from '@tanstack/react-query';
import { ClipboardPaste, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client, type Inputs } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button, ButtonLink } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { NoteField } from '@/components/ui/fields';
import { FileButton, readUpload, type UploadedFile } from '@/components/ui/file-button';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { useStopper, WorkProgress } from '@/components/ui/work-progress';
import { type Choices, NO_CHOICES } from '@/domain/sheet-import';
import { ImportPreview } from './import-preview';
import { Templates } from './templates';

function PasteDialog({
  onFile,
  onClose,
}: {
  onFile: (file: UploadedFile) => void;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations('importing');
  const [text, setText] = useState('');
  const add = useMutation({
    mutationFn: () =>
      readUpload(new File([text], t('pasted')))
        .then(onFile)
        .then(onClose),
    meta: { keepsCache: true },
  });
  return (
    <FormDialog
      title={t('paste')}
      isWide
      onClose={onClose}
      submit={t('preview')}
      onSubmit={add.mutate}
      state={add}
    >
      <NoteField
        label={t('cells')}
        hint={t('cellsHint')}
        required
        value={text}
        onChange={setText}
      />
    </FormDialog>
  );
}

export function ImportPage(): ReactNode {
  const t = useTranslations('importing');
  const { termId, path } = useTerm();
  const [{ files, choices }, setInput] = useState({
    files: [] as UploadedFile[],
    choices: NO_CHOICES,
  });
  const [isPasting, setPasting] = useState(false);
  const [report, setReport] = useState<Parameters<typeof ImportPreview>[0]['report']>();
  const stopper = useStopper();
  const preview = useMutation({
    mutationFn: (input: Inputs['files']['previewImport']) =>
      client.files.previewImport.mutate(input, { signal: stopper.next() }),
    meta: { keepsCache: true },
  });
  const apply = useMutation(api.files.import.mutationOptions());
  const show = (next: { files: UploadedFile[]; choices: Choices }): void => {
    stopper.stop();
    setInput(next);
    if (next.files !== files) setReport(undefined);
    if (next.files.length === 0) preview.reset();
    else preview.mutate({ termId, ...next }, { onSuccess: setReport });
  };
  const edit = (next: { files: UploadedFile[]; choices: Choices }): void => {
    apply.reset();
    show(next);
  };
  const add = (...more: UploadedFile[]): void => edit({ files: [...files, ...more], choices });
  const run = (changes: number): void =>
    apply.mutate(
      { termId, files, choices, changes },
      {
        onSuccess: () => show({ files: [], choices: NO_CHOICES }),
        onError: () => show({ files, choices }),
      },
    );
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')}>
        <FileButton allowsMultiple look={files.length === 0 ? 'primary' : 'plain'} onFile={add}>
          {t(files.length === 0 ? 'choose' : 'another')}
        </FileButton>
        <Button icon={ClipboardPaste} onPress={() => setPasting(true)}>
          {t('paste')}
        </Button>
      </PageHeader>
      {isPasting && <PasteDialog onFile={add} onClose={() => setPasting(false)} />}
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
      {files.length > 0 && (
        <Rows>
          {files.map(({ name }, position) => (
            <Row key={position} title={name}>
              <Button
                look="quiet"
                icon={X}
                aria-label={t('remove', { name })}
                onPress={() =>
                  edit({ files: files.toSpliced(position, 1), choices: { ...choices, tables: {} } })
                }
              />
            </Row>
          ))}
        </Rows>
      )}
      <ErrorNotice error={preview.error ?? apply.error} />
      {(preview.isPending || apply.isPending) && <WorkProgress />}
      {report && (
        <ImportPreview
          {...{ report, choices }}
          isPending={preview.isPending || apply.isPending}
          onChoices={(chosen) => edit({ files, choices: chosen })}
          onApply={() => run(report.changed.length)}
        />
      )}
      {files.length === 0 && <Templates />}
    </>
  );
}
