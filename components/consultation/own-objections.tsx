import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Panel } from '@/components/ui/page';
import type { OwnWeek } from '@/server/services/consultation/get-week';
import { ObjectionList } from './objection-text';

/** What a professor has asked, with the replies. */
export function OwnObjections({
  week: { objections, proposed, round },
}: {
  week: OwnWeek;
}): ReactNode {
  const t = useTranslations('consultation.own');
  const { termId } = useTerm();
  const [objectionId, setWithdrawn] = useState<string>();
  if (objections.length === 0) return null;
  return (
    <div className="print:hidden">
      <Panel title={t(proposed ? 'list.proposal' : 'list.published')}>
        <ObjectionList
          isOwn
          objections={objections}
          publishedNumber={proposed ? undefined : round}
          actions={({ id, state }) =>
            state === 'open' && <Button onPress={() => setWithdrawn(id)}>{t('withdraw')}</Button>
          }
        />
      </Panel>
      {objectionId && (
        <ConfirmDialog
          title={t('withdraw')}
          submit={t('withdraw')}
          isDangerous
          act={() => client.consultation.withdraw.mutate({ termId, objectionId })}
          onClose={() => setWithdrawn(undefined)}
        >
          {t('withdrawLead')}
        </ConfirmDialog>
      )}
    </div>
  );
}
