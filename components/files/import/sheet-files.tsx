import { useMutation } from '@tanstack/react-query';
import { ClipboardPaste, FileSpreadsheet, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { DropZone, isFileDropItem } from 'react-aria-components';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { NoteField } from '@/components/ui/fields';
import { FileButton, readUpload, type UploadedFile } from '@/components/ui/file-button';
import type { Sheets } from './use-sheets';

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

/** Where files are dropped, chosen or pasted, with those that are there already. */
export function SheetFiles({ sheets: { files, add, remove } }: { sheets: Sheets }): ReactNode {
  const t = useTranslations('importing');
  const [isPasting, setPasting] = useState(false);
  const isEmpty = files.length === 0;
  return (
    <>
      <DropZone
        aria-label={t('drop')}
        onDrop={({ items }) =>
          void Promise.all(
            items.filter(isFileDropItem).map(async (item) => readUpload(await item.getFile())),
          ).then((dropped) => dropped.length > 0 && add(...dropped))
        }
        className={`flex flex-wrap items-center gap-2 rounded-xl border border-dashed border-edge outline-accent data-drop-target:bg-accent-soft data-focus-visible:outline-2 ${isEmpty ? 'flex-col px-6 py-10 text-center' : 'p-2'}`}
      >
        {isEmpty && <FileSpreadsheet aria-hidden className="size-7 text-muted" />}
        {isEmpty && <p className="text-base font-semibold">{t('drop')}</p>}
        {files.map(({ name }, position) => (
          <span
            key={position}
            className="flex min-w-0 items-center rounded-lg bg-sunken pl-3 font-medium"
          >
            <span className="truncate">{name}</span>
            <Button
              look="quiet"
              icon={X}
              aria-label={t('remove', { name })}
              onPress={() => remove(position)}
            />
          </span>
        ))}
        <div className={`flex flex-wrap justify-center gap-2 ${isEmpty ? 'mt-2' : 'sm:ml-auto'}`}>
          <FileButton allowsMultiple look={isEmpty ? 'primary' : 'plain'} onFile={add}>
            {t(isEmpty ? 'choose' : 'another')}
          </FileButton>
          <Button icon={ClipboardPaste} onPress={() => setPasting(true)}>
            {t('paste')}
          </Button>
        </div>
      </DropZone>
      {isPasting && <PasteDialog onFile={add} onClose={() => setPasting(false)} />}
    </>
  );
}
