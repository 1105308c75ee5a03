import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useActor } from '@/components/app/signed-in';
import { CheckField } from '@/components/ui/fields';
import { ErrorNotice } from '@/components/ui/notice';

/** Nothing, where there is no mail server. */
export function MailSwitch(): ReactNode {
  const t = useTranslations('inbox');
  const { email } = useActor();
  const { data } = useQuery(api.inbox.mailChoices.queryOptions());
  const [chosen, setChosen] = useState<boolean>();
  const save = useMutation(
    api.inbox.setMailChoices.mutationOptions({
      scope: { id: 'mail choices' },
      onError: () => setChosen(undefined),
    }),
  );
  if (!data?.canMail) return null;
  const wantsMail = chosen ?? data.wantsMail;
  const choose = (value: boolean): void => {
    setChosen(value);
    save.mutate({ wantsMail: value });
  };
  return (
    <div className="min-w-0 wrap-anywhere">
      <CheckField
        label={t('byMail')}
        hint={
          wantsMail ? t('mailedTo', { email, language: data.locale.slice(0, 2) }) : t('notMailed')
        }
        value={wantsMail}
        onChange={choose}
      />
      <ErrorNotice error={save.error} />
    </div>
  );
}
