import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useActor } from '@/components/app/signed-in';
import { Notice } from '@/components/ui/notice';
import { Loaded, Panel } from '@/components/ui/page';
import { type Proofs, ProveAddress } from './claimed-address';

export function AddressPanel(proofs: Proofs): ReactNode {
  const t = useTranslations('address');
  const { email } = useActor();
  const query = useQuery(api.accounts.address.queryOptions());
  const canProve = proofs.canMail || proofs.institution !== undefined;
  return (
    <Panel title={t('title')} lead={email}>
      <Loaded query={query}>
        {({ provenBy }) =>
          provenBy ? (
            <Notice tone="good">{t(`provenBy.${provenBy}`)}</Notice>
          ) : (
            <>
              <p>{t(canProve ? 'claimed' : 'claimedNoProof')}</p>
              <ProveAddress email={email} destination="/account" {...proofs} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}
