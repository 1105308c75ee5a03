import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { useActor } from '@/components/app/signed-in';
import { useFormats } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { ErrorNotice } from '@/components/ui/notice';
import { Row, Rows } from '@/components/ui/rows';

function ContestRow({
  contest: { invitationId, email, departmentName, holder },
}: {
  contest: Outputs['accounts']['contests'][number];
}): ReactNode {
  const t = useTranslations('address');
  const { moment, list } = useFormats();
  const [isReleasing, setReleasing] = useState(false);
  const dismiss = useMutation(api.accounts.settleContest.mutationOptions());
  const { name, since, departmentNames } = holder;
  const story = t('contestStory', {
    departmentName,
    name,
    since: moment(since),
    count: departmentNames.length,
    departments: list(departmentNames),
  });
  return (
    <Row title={email} detail={story}>
      <ErrorNotice error={dismiss.error} />
      <Button
        isPending={dismiss.isPending}
        onPress={() => dismiss.mutate({ invitationId, decision: 'dismiss' })}
      >
        {t('dismiss')}
      </Button>
      <Button onPress={() => setReleasing(true)}>{t('release')}</Button>
      {isReleasing && (
        <ConfirmDialog
          title={email}
          submit={t('release')}
          isDangerous
          act={() => client.accounts.settleContest.mutate({ invitationId, decision: 'release' })}
          onClose={() => setReleasing(false)}
        >
          {t('releaseLead', { name })}
        </ConfirmDialog>
      )}
    </Row>
  );
}

/** For administrators: addresses that an invited person says were claimed by somebody else. */
export function Contests(): ReactNode {
  const t = useTranslations('address');
  const { isAdmin } = useActor();
  const { data: contests = [] } = useQuery(
    api.accounts.contests.queryOptions(undefined, { enabled: isAdmin }),
  );
  if (contests.length === 0) return null;
  return (
    <>
      <h2 className="text-base font-semibold">{t('contests')}</h2>
      <Rows>
        {contests.map((contest) => (
          <ContestRow key={contest.invitationId} contest={contest} />
        ))}
      </Rows>
    </>
  );
}
