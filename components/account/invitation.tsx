import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { Doorway } from '@/components/app/doorway';
import { useFormats } from '@/components/app/words';
import { Button, ButtonLink } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { NotMyAccount, type Proofs } from './claimed-address';
import { enter } from './enter';
import { NewPasswordField } from './new-password-field';
import { InstitutionButton } from './sign-in';

interface Props extends Proofs {
  token: string;
  link: Outputs['accounts']['describeLink'];
}

export function Invitation({ token, link, ...proofs }: Props): ReactNode {
  const t = useTranslations();
  const { list } = useFormats();
  const { email, roles, departmentName } = link;
  const [account, bind] = useFields({ name: link.name, password: '' });
  const isClaimedByAnother = link.account === 'signed-out' && link.isClaimed;
  const [isRecovering, setRecovering] = useState(false);
  const isNew = link.account === 'none' || isRecovering;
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
      {link.account === 'signed-out' && !isRecovering ? (
        <>
          <ButtonLink look="primary" href={`/sign-in?next=/link/${token}`}>
            {t('account.signInToAccept')}
          </ButtonLink>
          {isClaimedByAnother &&
            (link.isProof ? (
              <Button onPress={() => setRecovering(true)}>{t('address.notMine')}</Button>
            ) : (
              <NotMyAccount
                token={token}
                email={email}
                wasContested={link.isContested}
                {...proofs}
              />
            ))}
        </>
      ) : (
        <Form
          submit={t(link.account === 'none' ? 'account.createAccount' : 'account.accept')}
          onSubmit={() => accept.mutate({ token, account: isNew ? account : undefined })}
          state={accept}
        >
          {isRecovering && <Notice>{t('address.recoverLead')}</Notice>}
          {isNew && (
            <>
              <InstitutionButton institution={proofs.institution} destination="/" />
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
