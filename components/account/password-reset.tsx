import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { Doorway } from '@/components/app/doorway';
import { Form } from '@/components/ui/form';
import { enter } from './enter';
import { NewPasswordField } from './new-password-field';

export function PasswordReset({ token, email }: { token: string; email: string }): ReactNode {
  const t = useTranslations('account');
  const [password, setPassword] = useState('');
  const reset = useMutation(
    api.accounts.resetPassword.mutationOptions({
      onSuccess: () =>
        enter(email, password, '/').then((refusal) => refusal && location.assign('/sign-in')),
    }),
  );
  return (
    <Doorway title={t('newPassword')} lead={email}>
      <Form
        submit={t('setPassword')}
        onSubmit={() => reset.mutate({ token, password })}
        state={reset}
      >
        <NewPasswordField value={password} onChange={setPassword} />
      </Form>
    </Doorway>
  );
}
