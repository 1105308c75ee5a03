import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { UploadedFile } from '@/components/ui/file-button';
import { useStopper } from '@/components/ui/work-progress';
import {
  type Choices,
  type ImportReport,
  NO_CHOICES,
  type TableChoices,
} from '@/domain/sheet-import';

export interface SheetsInput {
  files: UploadedFile[];
  choices: Choices;
}

export interface Sheets extends SheetsInput {
  /** The last one stays on show while a choice is being tried. */
  report?: ImportReport;
  error: unknown;
  isPending: boolean;
  add: (...files: UploadedFile[]) => void;
  remove: (position: number) => void;
  choose: (choices: Partial<Choices>) => void;
  chooseFor: (table: number, choices: Partial<TableChoices>) => void;
  refresh: () => void;
  clear: () => void;
}

/** The files being imported and what has been said of them, previewed again at each change. */
export function useSheets(
  read: (input: SheetsInput, signal: AbortSignal) => Promise<ImportReport>,
  onEdit: () => void,
): Sheets {
  const [{ files, choices }, setInput] = useState<SheetsInput>({ files: [], choices: NO_CHOICES });
  const [report, setReport] = useState<ImportReport>();
  const stopper = useStopper();
  const preview = useMutation({
    mutationFn: (input: SheetsInput) => read(input, stopper.next()),
    meta: { keepsCache: true },
  });
  const show = (next: SheetsInput): void => {
    stopper.stop();
    setInput(next);
    if (next.files !== files) setReport(undefined);
    if (next.files.length === 0) preview.reset();
    else preview.mutate(next, { onSuccess: setReport });
  };
  const edit = (next: SheetsInput): void => {
    onEdit();
    show(next);
  };
  const choose: Sheets['choose'] = (more) => edit({ files, choices: { ...choices, ...more } });
  return {
    ...{ files, choices, report, choose, error: preview.error, isPending: preview.isPending },
    add: (...more) => edit({ files: [...files, ...more], choices }),
    // Tables go by their positions, which the later files' lose.
    remove: (position) =>
      edit({ files: files.toSpliced(position, 1), choices: { ...choices, tables: {} } }),
    chooseFor: (table, more) =>
      choose({
        tables: { ...choices.tables, [table]: { columns: {}, ...choices.tables[table], ...more } },
      }),
    refresh: () => show({ files, choices }),
    clear: () => show({ files: [], choices: NO_CHOICES }),
  };
}
