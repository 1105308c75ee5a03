import type { ReactNode } from 'react';
import type { Row } from '@/domain/board/rows';
import type { PlacedLesson } from '@/domain/sheet';

const PLACE =
  'flex items-center justify-center border-2 text-[11px] font-semibold whitespace-nowrap';

export const PLACE_LOOKS = {
  good: `${PLACE} border-good bg-good-soft text-good`,
  aimed: `${PLACE} border-accent bg-accent text-on-accent outline-2 outline-accent`,
  breach: `${PLACE} border-dashed border-bad bg-bad-soft text-bad`,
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
