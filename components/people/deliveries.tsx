import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { CopyField } from '@/components/ui/copy-field';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { Letters } from './letters';

interface Batch {
  departmentId: string;
  deliveries: Outputs['people']['invite'];
}

/** The newest letter to each of these addresses, as it goes. */
function Mailing({ departmentId, deliveries }: Batch): ReactNode {
  const t = useTranslations('outbox');
  const { data, error, isFetchedAfterMount } = useQuery(
    api.people.outbox.queryOptions({ departmentId }, { refetchOnMount: 'always' }),
  );
  return (
    <Loaded query={{ data: isFetchedAfterMount ? data : undefined, error }}>
      {(all) => (
        <>
          <p>{t('mayClose')}</p>
          <Letters
            departmentId={departmentId}
            letters={deliveries.flatMap(
              ({ email }) => all.find((letter) => letter.email === email) ?? [],
            )}
          />
        </>
      )}
    </Loaded>
  );
}

/** Follows links that go by mail or, where none is set up, hands them over. */
export function Deliveries({
  title,
  onClose,
  ...batch
}: Batch & { title: string; onClose: () => void }): ReactNode {
  const t = useTranslations();
  const { list } = useFormats();
  const byHand = batch.deliveries.flatMap(({ email, path }) => (path ? { email, path } : []));
  const mailed = batch.deliveries.filter(({ path, isInboxOnly }) => !path && !isInboxOnly);
  const inboxOnly = batch.deliveries.flatMap(({ email, isInboxOnly }) =>
    isInboxOnly ? email : [],
  );
  return (
    <Dialog title={title} onClose={onClose}>
      {byHand.length > 0 && <Notice>{t('people.notMailed')}</Notice>}
      {mailed.length > 0 && <Mailing {...batch} deliveries={mailed} />}
      {inboxOnly.length > 0 && <Notice>{t('inbox.inboxOnly', { emails: list(inboxOnly) })}</Notice>}
      {byHand.map(({ email, path }) => (
        <CopyField key={email} label={email} text={location.origin + path} />
      ))}
    </Dialog>
  );
}
