import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { SHORTEST_PASSWORD } from '@/domain/people';

export function NewPasswordField(props: {
  label?: string;
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  const t = useTranslations('account');
  return (
    <TextField
      label={t('password')}
      hint={t('passwordHint', { length: SHORTEST_PASSWORD })}
      type="password"
      autoComplete="new-password"
      required
      minLength={SHORTEST_PASSWORD}
      {...props}
    />
  );
}
