'use client';

import { DoorOpen } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client } from '@/components/app/api';
import { CheckField, NumberField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Badge } from '@/components/ui/notice';
import type { Room } from '@/domain/problem';
import { type EditorProps, ListPage } from './list-page';
import { SetupDialog } from './setup-edit';
import { useSetup } from './setup-frame';

function RoomEditor({ item, ...dialog }: EditorProps<Room>): ReactNode {
  const t = useTranslations();
  const [values, bind] = useFields({
    name: '',
    building: '',
    laboratory: false,
    ...item,
    capacity: item?.capacity ?? NaN,
  });
  const room = { ...values, capacity: Number.isNaN(values.capacity) ? null : values.capacity };
  return (
    <SetupDialog
      {...dialog}
      procedure={client.setup.saveItems}
      input={{ list: { collection: 'rooms' as const, items: [room] } }}
    >
      <TextField label={t('ui.name')} required autoFocus {...bind('name')} />
      <NumberField label={t('setup.rooms.capacity')} required={false} {...bind('capacity')} />
      <TextField label={t('setup.rooms.building')} {...bind('building')} />
      <CheckField label={t('setup.rooms.laboratory')} {...bind('laboratory')} />
    </SetupDialog>
  );
}

export function RoomsPage(): ReactNode {
  const t = useTranslations('setup.rooms');
  return (
    <ListPage
      collection="rooms"
      icon={DoorOpen}
      items={useSetup().rooms}
      describe={({ name, capacity, building, laboratory }) => ({
        name,
        detail: [building, capacity !== null && t('seats', { capacity })]
          .filter(Boolean)
          .join(' · '),
        badge: laboratory && <Badge>{t('laboratory')}</Badge>,
      })}
      editor={RoomEditor}
      fromLines={(lines) => ({
        collection: 'rooms',
        items: lines.map(([name, capacity, building]) => ({
          name,
          building,
          capacity: capacity ? Number(capacity) : null,
        })),
      })}
    />
  );
}
