import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { SaveDialog } from '@/components/saving/save-dialog';
import type { Merging } from '@/domain/saving';
import { TextField } from './fields';

interface Props {
  title: string;
  hint?: string;
  initial?: string;
  /** `merging` is for a change of name, which another person may be making too. */
  save: (name: string, merging: Merging) => Promise<unknown>;
  onClose: () => void;
}

export function NameDialog({ title, hint, initial = '', save, onClose }: Props): ReactNode {
  const t = useTranslations('ui');
  const [name, setName] = useState(initial);
  return (
    <SaveDialog
      title={title}
      onClose={onClose}
      submit={t('save')}
      input={{ name }}
      send={({ name: typed, ...merging }) => save(typed, merging)}
    >
      <TextField label={t('name')} hint={hint} required autoFocus value={name} onChange={setName} />
    </SaveDialog>
  );
}
