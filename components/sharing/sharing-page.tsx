'use client';

import { useQuery } from '@tanstack/react-query';
import { DoorOpen, Handshake } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader, Panel } from '@/components/ui/page';
import { hasDates } from '@/domain/sharing/term-dates';
import type { Sharing } from '@/server/services/sharing/get-sharing';
import { BorrowDialog } from './borrow-dialog';
import { ClashNotice } from './clash-notice';
import { HoldPanel } from './hold-panel';
import { LendDialog, type LoanPlan } from './lend-dialog';
import { PeoplePanel } from './people-panel';
import { RoomDialog } from './room-dialog';
import { RoomFinder } from './room-finder';
import { RoomWeek } from './room-week';

const NEW_LOAN: LoanPlan = { roomIds: [], departmentIds: [], times: null };

/** What keeps this term from being compared with others as it should. */
function Gaps({ dates, lacksClock }: Sharing): ReactNode {
  const t = useTranslations('sharing.gaps');
  const { path } = useTerm();
  return ([!hasDates(dates) && 'dates', lacksClock && 'clock'] as const).map(
    (gap) =>
      gap && (
        <Notice key={gap} tone="warn">
          {t(gap)}{' '}
          <Link className="link" href={`${path}/setup`}>
            {t('mend')}
          </Link>
        </Notice>
      ),
  );
}

function Offers({ sharing }: { sharing: Sharing }): ReactNode {
  const t = useTranslations('sharing.borrow');
  const [isOpen, setOpen] = useState(false);
  const offered = sharing.rooms.filter(({ isOurs, roomId }) => !isOurs && !roomId);
  if (offered.length === 0) return null;
  return (
    <Notice tone="accent">
      <div className="flex flex-wrap items-center justify-between gap-2">
        {t('offered', { count: offered.length, name: offered[0].name, owner: offered[0].owner })}
        <Button onPress={() => setOpen(true)}>{t('title')}</Button>
      </div>
      {isOpen && <BorrowDialog {...{ sharing, offered }} onClose={() => setOpen(false)} />}
    </Notice>
  );
}

function SharingView({ sharing }: { sharing: Sharing }): ReactNode {
  const t = useTranslations('sharing');
  const { rooms, ownRooms, departments, dates, slotTimes, people, heldDraft } = sharing;
  const [lending, setLending] = useState<LoanPlan>();
  const [openId, setOpenId] = useState<string>();
  const open = rooms.find(({ id }) => id === openId);
  const whyNot =
    departments.length === 0 ? t('lend.alone') : ownRooms.length === 0 && t('lend.noRooms');
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')}>
        <Button icon={Handshake} whyNot={whyNot} onPress={() => setLending(NEW_LOAN)}>
          {t('lend.title')}
        </Button>
      </PageHeader>
      <ClashNotice />
      <Gaps {...sharing} />
      <Offers sharing={sharing} />
      {rooms.length === 0 ? (
        <EmptyState icon={DoorOpen} title={t('week.none')} lead={t('week.noneLead')} />
      ) : (
        <Panel title={t('week.title')} lead={t('week.lead')}>
          <RoomWeek {...{ rooms, slotTimes }} onOpen={({ id }) => setOpenId(id)} />
        </Panel>
      )}
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-2">
        {rooms.length > 0 && <RoomFinder {...{ rooms, dates }} />}
        <div className="flex flex-col gap-4">
          <HoldPanel held={heldDraft} />
          <PeoplePanel people={people} />
        </div>
      </div>
      {open && <RoomDialog room={open} onLend={setLending} onClose={() => setOpenId(undefined)} />}
      {lending && (
        <LendDialog sharing={sharing} initial={lending} onClose={() => setLending(undefined)} />
      )}
    </>
  );
}

export function SharingPage(): ReactNode {
  const { termId } = useTerm();
  const query = useQuery(api.sharing.get.queryOptions({ termId }));
  return <Loaded query={query}>{(sharing) => <SharingView sharing={sharing} />}</Loaded>;
}
