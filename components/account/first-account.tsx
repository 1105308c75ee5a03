import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { Doorway } from '@/components/app/doorway';
import { TextField } from '@/components/ui/fields';
import { Form, useFields } from '@/components/ui/form';
import { EmailField } from './email-field';
import { enter } from './enter';
import { NewPasswordField } from './new-password-field';

export function FirstAccount({ token }: { token: string }): ReactNode {
  const t = useTranslations('account');
  const [values, bind] = useFields({ name: '', email: '', password: '', departmentName: '' });
  const create = useMutation(
    api.accounts.createFirst.mutationOptions({
      meta: { keepsCache: true },
      onSuccess: ({ departmentId }) =>
        enter(values.email, values.password, `/departments/${departmentId}`),
    }),
  );
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return (
    <Doorway title={t('welcome')} lead={t('welcomeLead')}>
      <Form
        submit={t('createAccount')}
        onSubmit={() => create.mutate({ ...values, token, timeZone })}
        state={create}
      >
        <TextField label={t('name')} autoComplete="name" required {...bind('name')} />
        <EmailField {...bind('email')} />
        <NewPasswordField {...bind('password')} />
        <TextField label={t('departmentName')} required {...bind('departmentName')} />
      </Form>
    </Doorway>
  );
}
