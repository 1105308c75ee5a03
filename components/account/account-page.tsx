'use client';

import { useMutation } from '@tanstack/react-query';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, client } from '@/components/app/api';
import { Frame } from '@/components/app/frame';
import { useActor } from '@/components/app/signed-in';
import { PrivacyPanels } from '@/components/privacy/privacy-panels';
import { useLiveFields } from '@/components/saving/use-live-fields';
import { useMergedSave } from '@/components/saving/use-merged-save';
import { TextField } from '@/components/ui/fields';
import { Form, useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader, Panel } from '@/components/ui/page';
import { useSearchParams } from 'next/navigation';
import { AddressPanel } from './address-panel';
import type { Proofs } from './claimed-address';
import { enter } from './enter';
import { NewPasswordField } from './new-password-field';

export function AccountPage(proofs: Proofs): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const actor = useActor();
  const fields = useLiveFields(`profile ${actor.id}`, { name: actor.name });
  const [passwords, bind] = useFields({ current: '', password: '' });
  const wasChanged = useSearchParams().has('changed');
  const profile = useMergedSave({
    input: fields.values,
    base: fields.base,
    send: (input) => client.accounts.updateProfile.mutate({ ...input, locale }),
    onSaved: () => fields.markSaved(fields.values),
  });
  const change = useMutation(
    api.accounts.changePassword.mutationOptions({
      meta: { keepsCache: true },
      onSuccess: () => enter(actor.email, passwords.password, '/account?changed'),
    }),
  );
  return (
    <Frame>
      <PageHeader title={t('app.account')} lead={actor.email} />
      <div className="grid max-w-4xl items-start gap-4 md:grid-cols-2">
        <Panel title={t('account.profile')} lead={t('account.profileLead')}>
          <Form submit={t('ui.save')} {...profile.form}>
            <TextField label={t('account.name')} required {...fields.bind('name')} />
            {profile.isSaved && !fields.isChanged && <Notice tone="good">{t('ui.saved')}</Notice>}
          </Form>
        </Panel>
        <AddressPanel {...proofs} />
        <Panel title={t('account.changePassword')} lead={t('account.changePasswordLead')}>
          <Form
            submit={t('account.changePassword')}
            onSubmit={() => change.mutate(passwords)}
            state={change}
          >
            <TextField
              label={t('account.currentPassword')}
              type="password"
              autoComplete="current-password"
              required
              {...bind('current')}
            />
            <NewPasswordField label={t('account.newPassword')} {...bind('password')} />
            {wasChanged && change.isIdle && (
              <Notice tone="good">{t('account.passwordChanged')}</Notice>
            )}
          </Form>
        </Panel>
        <PrivacyPanels />
      </div>
    </Frame>
  );
}
