'use client';

import { useMutation } from '@tanstack/react-query';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { Doorway } from '@/components/app/doorway';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { EmailField } from './email-field';

export function ForgotPassword(): ReactNode {
  const t = useTranslations('account');
  const [email, setEmail] = useState('');
  const request = useMutation(api.accounts.requestPasswordReset.mutationOptions());
  return (
    <Doorway title={t('forgot')} lead={t('forgotLead')}>
      <Form submit={t('sendLink')} onSubmit={() => request.mutate({ email })} state={request}>
        <EmailField value={email} onChange={setEmail} />
        {request.isSuccess && <Notice tone="good">{t('linkSent')}</Notice>}
      </Form>
      <Link href="/sign-in" className="link w-fit">
        {t('signIn')}
      </Link>
    </Doorway>
  );
}
