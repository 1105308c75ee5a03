import type { ReactNode } from 'react';
import type { Row } from '@/domain/board/rows';
import type { PlacedLesson } from '@/domain/sheet';

export const PLACE_LOOKS = {
  good: 'flex flex-col items-center justify-center text-[11px] leading-3 font-semibold whitespace-pre text-good border-2 border-good bg-good-soft',
  aimed: 'outline-2 outline-offset-1 outline-accent outline-dashed',
  breach: 'outline-2 outline-offset-1 outline-bad outline-dashed',
};

/** What the editor adds to a week. Marks have a margin to themselves, so that they cover no text. */
export interface Overlay {
  /** Lessons as they would be after some edit. They lie behind the real ones. */
  places: { lesson: PlacedLesson; look: keyof typeof PLACE_LOOKS; label?: string }[];
  slotMark: (position: number) => ReactNode;
  rowMark: (row: Row) => ReactNode;
  /** Whether lessons wait for a place, so that empty shifts are wanted. */
  needsRoom: boolean;
}
