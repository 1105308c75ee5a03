import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Bound, TextField } from '@/components/ui/fields';

/** The address that one signs in with. */
export function EmailField(bound: Bound<string>): ReactNode {
  const t = useTranslations('account');
  return <TextField label={t('email')} type="email" autoComplete="username" required {...bound} />;
}
