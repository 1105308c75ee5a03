import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { FormDialog } from './dialog';

interface Props {
  title: string;
  submit: string;
  isDangerous?: boolean;
  act: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

export function ConfirmDialog({ act, children, ...dialog }: Props): ReactNode {
  const acting = useMutation({ mutationFn: act, onSuccess: dialog.onClose });
  return (
    <FormDialog {...dialog} onSubmit={acting.mutate} state={acting}>
      <div className="flex flex-col gap-4">{children}</div>
    </FormDialog>
  );
}
