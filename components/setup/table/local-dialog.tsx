import type { ReactNode } from 'react';
import { FormDialog } from '@/components/ui/dialog';

interface Props {
  title: string;
  submit: string;
  isWide?: boolean;
  isLong?: boolean;
  isDangerous?: boolean;
  /** False keeps the dialog open. */
  onSubmit: () => unknown;
  onClose: () => void;
  children: ReactNode;
}

/** A form that waits for no server: whatever it changes, the table saves. */
export function LocalDialog({ onSubmit, ...dialog }: Props): ReactNode {
  return (
    <FormDialog
      {...dialog}
      state={{ isPending: false, error: null }}
      onSubmit={() => onSubmit() !== false && dialog.onClose()}
    />
  );
}
