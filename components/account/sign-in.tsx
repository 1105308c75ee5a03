'use client';

import { useMutation } from '@tanstack/react-query';
import { Landmark } from 'lucide-react';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import { signIn } from 'next-auth/react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Doorway } from '@/components/app/doorway';
import { OutageNotice } from '@/components/app/outage-notice';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { EmailField } from './email-field';
import { enter } from './enter';

export function InstitutionButton({
  institution,
  destination,
}: {
  institution?: string;
  destination: string;
}): ReactNode {
  const t = useTranslations('account');
  return (
    institution && (
      <Button
        icon={Landmark}
        onPress={() => void signIn('institution', { redirectTo: destination })}
      >
        {t('throughInstitution', { institution })}
      </Button>
    )
  );
}

export function SignIn({
  institution,
  canMail,
}: {
  institution?: string;
  canMail: boolean;
}): ReactNode {
  const t = useTranslations('account');
  const search = useSearchParams();
  const destination = search.get('next') ?? '/';
  const [{ email, password }, bind] = useFields({ email: '', password: '' });
  const attempt = useMutation({ mutationFn: () => enter(email, password, destination) });
  const refusal = attempt.isIdle ? search.get('error') : attempt.data;
  return (
    <Doorway title={t('signIn')} lead={t('signInLead')}>
      {/* Signing in there accepts every invitation, so its link would be found used. */}
      <InstitutionButton
        institution={institution}
        destination={destination.startsWith('/link/') ? '/' : destination}
      />
      <Form submit={t('signIn')} onSubmit={attempt.mutate} state={attempt}>
        <EmailField {...bind('email')} />
        <TextField
          label={t('password')}
          type="password"
          autoComplete="current-password"
          required
          {...bind('password')}
        />
        {refusal && (
          <Notice tone="bad">{t('refused', { reason: refusal.replace('-', '') })}</Notice>
        )}
        {refusal && <OutageNotice />}
      </Form>
      {canMail ? (
        <Link href="/forgot-password" className="link w-fit">
          {t('forgot')}
        </Link>
      ) : (
        <p className="text-muted">{t('forgotNoMail')}</p>
      )}
    </Doorway>
  );
}
