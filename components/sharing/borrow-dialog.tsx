import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { FormDialog } from '@/components/ui/dialog';
import { SelectField } from '@/components/ui/fields';
import { foldName } from '@/domain/names';
import type { SharedRoom } from '@/domain/sharing/shared-room';
import type { Sharing } from '@/server/services/sharing/get-sharing';

/** No room's id can hold a colon. */
const [ADD, SKIP] = [':add', ':skip'];

interface Props {
  sharing: Sharing;
  offered: SharedRoom[];
  onClose: () => void;
}

/** A department often lists a lent room already, and must not come to have it twice. */
export function BorrowDialog({ sharing, offered, onClose }: Props): ReactNode {
  const t = useTranslations('sharing.borrow');
  const { termId } = useTerm();
  const plain = sharing.ownRooms.filter(({ id }) =>
    sharing.rooms.every(({ roomId }) => roomId !== id),
  );
  const [chosen, setChosen] = useState<Record<string, string | undefined>>({});
  const choiceFor = ({ id, name }: SharedRoom): string =>
    chosen[id] ?? plain.find((room) => foldName(room.name) === foldName(name))?.id ?? ADD;
  const borrowing = useMutation({
    mutationFn: async () => {
      const rooms = offered.flatMap((room) => {
        const choice = choiceFor(room);
        return choice === SKIP
          ? []
          : { sharedRoomId: room.id, roomId: choice === ADD ? undefined : choice };
      });
      if (rooms.length > 0) await client.sharing.borrow.mutate({ termId, rooms });
    },
    onSuccess: onClose,
  });
  const options = [
    { value: ADD, label: t('add') },
    { value: SKIP, label: t('skip') },
    ...plain.map(({ id, name }) => ({
      value: id,
      label: t('isOurs', { name }),
      group: t('listed'),
    })),
  ];
  return (
    <FormDialog
      title={t('title')}
      submit={t('submit')}
      onSubmit={borrowing.mutate}
      state={borrowing}
      onClose={onClose}
    >
      <p className="text-muted">{t('lead')}</p>
      {offered.map((room) => (
        <SelectField
          key={room.id}
          label={t('room', { name: room.name, owner: room.owner })}
          options={options}
          value={choiceFor(room)}
          onChange={(choice) => setChosen({ ...chosen, [room.id]: choice })}
        />
      ))}
    </FormDialog>
  );
}
