import type { ReactNode } from 'react';
import { FormDialog } from '@/components/ui/dialog';
import type { Merging } from '@/domain/saving';
import { useMergedSave } from './use-merged-save';

interface Props<Input> {
  title: string;
  submit: string;
  isDangerous?: boolean;
  isWide?: boolean;
  /** The fields as they are now. The first that it is given are the save's base. */
  input: Input;
  send: (input: Input & Merging) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog that edits something which others may be editing too. */
export function SaveDialog<Input extends object>({
  input,
  send,
  ...dialog
}: Props<Input>): ReactNode {
  const { form } = useMergedSave({ input, send, onSaved: dialog.onClose });
  return <FormDialog {...dialog} {...form} />;
}
