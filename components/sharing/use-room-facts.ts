import { useTranslations } from 'next-intl';
import type { SharedRoom } from '@/domain/sharing/shared-room';

/** "Physics · 30 seats · Laboratory · Block B". */
export function useRoomFacts(): (room: SharedRoom) => string {
  const t = useTranslations('sharing.room');
  return ({ owner, capacity, laboratory, building }) =>
    [
      owner,
      capacity !== null && t('seats', { count: capacity }),
      laboratory && t('laboratory'),
      building,
    ]
      .filter(Boolean)
      .join(' · ');
}
