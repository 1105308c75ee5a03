'use client';

import { useMutation } from '@tanstack/react-query';
import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Doorway } from '@/components/app/doorway';
import { TextField } from '@/components/ui/fields';
import { Form, useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { enter } from './enter';

export function SignIn(): ReactNode {
  const t = useTranslations('account');
  const destination = useSearchParams().get('next') ?? '/';
  const [{ email, password }, bind] = useFields({ email: '', password: '' });
  const attempt = useMutation({ mutationFn: () => enter(email, password, destination) });
  return (
    <Doorway title={t('signIn')} lead={t('signInLead')}>
      <Form submit={t('signIn')} onSubmit={attempt.mutate} state={attempt}>
        <TextField
          label={t('email')}
          type="email"
          autoComplete="username"
          required
          {...bind('email')}
        />
        <TextField
          label={t('password')}
          type="password"
          autoComplete="current-password"
          required
          {...bind('password')}
        />
        {attempt.data && <Notice tone="bad">{t('wrongPassword')}</Notice>}
      </Form>
    </Doorway>
  );
}
