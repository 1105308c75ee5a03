import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog } from '@/components/ui/dialog';
import { Row, Rows } from '@/components/ui/rows';
import type { Loan, SharedRoom } from '@/domain/sharing/shared-room';
import type { LoanPlan } from './lend-dialog';
import { useRoomFacts } from './use-room-facts';
import { useTimeWords } from './use-time-words';

interface Props {
  room: SharedRoom;
  onLend: (plan: LoanPlan) => void;
  onClose: () => void;
}

/** One shared room in words: who has it when, and its loans. */
export function RoomDialog({ room, onLend, onClose }: Props): ReactNode {
  const t = useTranslations('sharing.room');
  const [say, inWords, factsOf] = [useSay(), useTimeWords(), useRoomFacts()];
  const { termId } = useTerm();
  const { id: sharedRoomId, name, owner, isOurs, roomId, loans, uses } = room;
  const [ending, setEnding] = useState<Loan>();
  const [isUnlinking, setUnlinking] = useState(false);
  return (
    <Dialog title={name} onClose={onClose}>
      <p className="text-muted">{[factsOf(room), ...room.features].join(' · ')}</p>
      <h3 className="font-semibold">{t('loans')}</h3>
      {loans.length === 0 ? (
        <p>{t('ended', { owner })}</p>
      ) : (
        <Rows>
          {loans.map((loan) => (
            <Row
              key={loan.departmentId}
              title={loan.department}
              detail={loan.times ? inWords(loan.times) : t('always')}
            >
              {isOurs && roomId && (
                <Button
                  onPress={() =>
                    onLend({
                      roomIds: [roomId],
                      departmentIds: [loan.departmentId],
                      times: loan.times,
                    })
                  }
                >
                  {t('change')}
                </Button>
              )}
              {isOurs && <Button onPress={() => setEnding(loan)}>{t('end')}</Button>}
            </Row>
          ))}
        </Rows>
      )}
      {loans.length > 0 && <h3 className="font-semibold">{t('uses')}</h3>}
      {uses.length === 0 ? (
        loans.length > 0 && <p>{t('unused')}</p>
      ) : (
        <Rows>
          {uses.map(({ by, why, times }, position) => (
            <Row
              key={position}
              title={say({ key: `sharing.whose.${why}`, values: { by } })}
              detail={inWords(times)}
            />
          ))}
        </Rows>
      )}
      {!isOurs && roomId && (
        <Button look="quiet" onPress={() => setUnlinking(true)}>
          {t('unlink')}
        </Button>
      )}
      {ending && (
        <ConfirmDialog
          title={t('endTitle', { name, other: ending.department })}
          submit={t('end')}
          isDangerous
          act={() =>
            client.sharing.endLoan.mutate({
              termId,
              sharedRoomId,
              departmentId: ending.departmentId,
            })
          }
          onClose={() => setEnding(undefined)}
        >
          {t('endLead', { other: ending.department })}
        </ConfirmDialog>
      )}
      {isUnlinking && (
        <ConfirmDialog
          title={t('unlink')}
          submit={t('unlinkSubmit')}
          act={() => client.sharing.unlink.mutate({ termId, sharedRoomId })}
          onClose={() => setUnlinking(false)}
        >
          {t('unlinkLead', { name, owner })}
        </ConfirmDialog>
      )}
    </Dialog>
  );
}
