'use client';

import { useQuery } from '@tanstack/react-query';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { Doorway } from '@/components/app/doorway';
import { ButtonLink } from '@/components/ui/button';
import { ErrorNotice } from '@/components/ui/notice';
import { Waiting } from '@/components/ui/page';
import type { Proofs } from './claimed-address';
import { FirstAccount } from './first-account';
import { Invitation } from './invitation';
import { PasswordReset } from './password-reset';

export function LinkPage(proofs: Proofs): ReactNode {
  const t = useTranslations('account');
  const { token } = useParams<{ token: string }>();
  const { data: link, error } = useQuery(
    api.accounts.describeLink.queryOptions({ token }, { staleTime: 'static' }),
  );
  if (error) {
    return (
      <Doorway title={t('linkFailed')}>
        <ErrorNotice error={error} />
        <ButtonLink href="/sign-in">{t('signIn')}</ButtonLink>
      </Doorway>
    );
  }
  if (!link)
    return (
      <main>
        <Waiting />
      </main>
    );
  if (link.purpose === 'first-account') return <FirstAccount token={token} />;
  return link.purpose === 'invitation' ? (
    <Invitation token={token} link={link} {...proofs} />
  ) : (
    <PasswordReset token={token} email={link.email} />
  );
}
