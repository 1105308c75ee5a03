import type { ReactNode } from 'react';
import type { Row } from '@/domain/board/rows';
import type { PlacedLesson } from '@/domain/sheet';

export const PLACE_LOOKS = {
  good: 'border-2 border-good bg-good-soft',
  // These two lie over the lessons, so they have no fill.
  aimed: 'z-10 outline-2 outline-offset-1 outline-accent outline-dashed',
  breach: 'z-10 outline-2 outline-offset-1 outline-bad outline-dashed',
};

/** What the editor adds to a week. Marks have a margin to themselves, so that they cover no text. */
export interface Overlay {
  /** Lessons as they would be after some edit. */
  places: { lesson: PlacedLesson; look: keyof typeof PLACE_LOOKS }[];
  slotMark: (position: number) => ReactNode;
  rowMark: (row: Row) => ReactNode;
  /** Whether lessons wait for a place, so that empty shifts are wanted. */
  needsRoom: boolean;
}
