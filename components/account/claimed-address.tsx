import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { Button } from '@/components/ui/button';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { InstitutionButton } from './sign-in';

/** The ways that this installation has of showing whose an address is. */
export interface Proofs {
  institution?: string;
  canMail: boolean;
}

export function ProveAddress({
  email,
  destination,
  institution,
  canMail,
}: Proofs & { email: string; destination: string }): ReactNode {
  const t = useTranslations('address');
  const request = useMutation(api.accounts.requestPasswordReset.mutationOptions());
  return (
    <>
      <InstitutionButton {...{ institution, destination }} />
      {canMail && (
        <Button isPending={request.isPending} onPress={() => request.mutate({ email })}>
          {t('mailMe')}
        </Button>
      )}
      {request.isSuccess && <Notice tone="good">{t('mailed', { email })}</Notice>}
      <ErrorNotice error={request.error} />
    </>
  );
}

/** For the holder of an invitation whose address somebody else has claimed. */
export function NotMyAccount({
  token,
  email,
  wasContested,
  ...proofs
}: Proofs & { token: string; email: string; wasContested: boolean }): ReactNode {
  const t = useTranslations('address');
  const contest = useMutation(api.accounts.contestAddress.mutationOptions());
  const canProve = proofs.canMail || proofs.institution !== undefined;
  return (
    <details open={wasContested || undefined} className="border-t pt-4">
      <summary className="cursor-pointer font-medium">{t('notMine')}</summary>
      <div className="mt-3 flex flex-col gap-3">
        <p className="text-muted">{t(canProve ? 'proveIt' : 'cannotProve')}</p>
        <ProveAddress email={email} destination="/" {...proofs} />
        {wasContested || contest.isSuccess ? (
          <Notice tone="good">{t('contested')}</Notice>
        ) : (
          <Button
            look={canProve ? 'quiet' : 'plain'}
            isPending={contest.isPending}
            onPress={() => contest.mutate({ token })}
          >
            {t('contest')}
          </Button>
        )}
        <ErrorNotice error={contest.error} />
      </div>
    </details>
  );
}
