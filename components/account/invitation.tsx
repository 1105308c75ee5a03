import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { Doorway } from '@/components/app/doorway';
import { useFormats } from '@/components/app/words';
import { ButtonLink } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, useFields } from '@/components/ui/form';
import { enter } from './enter';
import { NewPasswordField } from './new-password-field';
import { InstitutionButton } from './sign-in';

interface Props {
  token: string;
  link: Outputs['accounts']['describeLink'];
  institution?: string;
}

export function Invitation({ token, link, institution }: Props): ReactNode {
  const t = useTranslations();
  const { list } = useFormats();
  const { email, roles, departmentName } = link;
  const [account, bind] = useFields({ name: link.name, password: '' });
  const isNew = link.account === 'none';
  const accept = useMutation(
    api.accounts.acceptInvitation.mutationOptions({
      onSuccess: ({ departmentId }) =>
        isNew
          ? enter(email, account.password, `/departments/${departmentId}`)
          : location.assign(`/departments/${departmentId}`),
    }),
  );
  return (
    <Doorway
      title={t('account.join', { departmentName })}
      lead={t('account.joinLead', { email, roles: list(roles.map((role) => t(`roles.${role}`))) })}
    >
      {link.account === 'signed-out' ? (
        <ButtonLink look="primary" href={`/sign-in?next=/link/${token}`}>
          {t('account.signInToAccept')}
        </ButtonLink>
      ) : (
        <Form
          submit={t(isNew ? 'account.createAccount' : 'account.accept')}
          onSubmit={() => accept.mutate({ token, account: isNew ? account : undefined })}
          state={accept}
        >
          {isNew && (
            <>
              <InstitutionButton institution={institution} destination="/" />
              <TextField label={t('account.name')} autoComplete="name" required {...bind('name')} />
              <input hidden readOnly autoComplete="username" value={email} />
              <NewPasswordField {...bind('password')} />
            </>
          )}
        </Form>
      )}
    </Doorway>
  );
}
