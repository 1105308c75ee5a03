import { useMutation, useQuery } from '@tanstack/react-query';
import { CalendarPlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { ErrorNotice } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import type { Selection } from '@/domain/handout';
import { CalendarAddress } from './calendar-address';
import { type Members, SelectionField } from './selection-field';

export function CalendarLinks({
  members,
  initial,
}: {
  members: Members;
  initial: Selection;
}): ReactNode {
  const t = useTranslations();
  const { moment } = useFormats();
  const { termId } = useTerm();
  const [selection, setSelection] = useState(initial);
  const [revoking, setRevoking] = useState<string>();
  const { data: links = [] } = useQuery(api.files.calendarLinks.queryOptions({ termId }));
  const subscribe = useMutation(api.files.subscribe.mutationOptions());
  return (
    <div className="print:hidden">
      <Panel title={t('calendar.title')} lead={t('calendar.lead')}>
        <div className="flex flex-wrap items-end gap-2">
          <div className="w-full sm:w-72">
            <SelectionField members={members} value={selection} onChange={setSelection} />
          </div>
          <Button
            icon={CalendarPlus}
            isPending={subscribe.isPending}
            onPress={() => subscribe.mutate({ termId, selection })}
          >
            {t('calendar.create')}
          </Button>
        </div>
        <ErrorNotice error={subscribe.error} />
        {subscribe.data && <CalendarAddress path={subscribe.data.path} hint={t('calendar.once')} />}
        {links.length > 0 && (
          <Rows>
            {links.map(({ id, whose, madeBy, createdAt }) => (
              <Row
                key={id}
                title={whose ?? t('exports.whole')}
                detail={`${madeBy} · ${moment(createdAt)}`}
              >
                <Button onPress={() => setRevoking(id)}>{t('calendar.revoke')}</Button>
              </Row>
            ))}
          </Rows>
        )}
      </Panel>
      {revoking && (
        <ConfirmDialog
          title={t('calendar.revokeTitle')}
          submit={t('calendar.revoke')}
          isDangerous
          act={() =>
            client.files.revokeCalendarLink
              .mutate({ termId, linkId: revoking })
              .then(subscribe.reset)
          }
          onClose={() => setRevoking(undefined)}
        >
          {t('calendar.revokeLead')}
        </ConfirmDialog>
      )}
    </div>
  );
}
