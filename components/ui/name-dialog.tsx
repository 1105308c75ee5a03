import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { FormDialog } from './dialog';
import { TextField } from './fields';

interface Props {
  title: string;
  hint?: string;
  initial?: string;
  save: (name: string) => Promise<unknown>;
  onClose: () => void;
}

export function NameDialog({ title, hint, initial = '', save, onClose }: Props): ReactNode {
  const t = useTranslations('ui');
  const [name, setName] = useState(initial);
  const saving = useMutation({ mutationFn: save, onSuccess: onClose });
  return (
    <FormDialog
      title={title}
      onClose={onClose}
      submit={t('save')}
      onSubmit={() => saving.mutate(name)}
      state={saving}
    >
      <TextField label={t('name')} hint={hint} required autoFocus value={name} onChange={setName} />
    </FormDialog>
  );
}
