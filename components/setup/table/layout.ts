import type { CSSProperties } from 'react';
import type { Controls } from './use-controls';

export const ROW_PX = 28;
export const HEADER_PX = 32;
export const GUTTER_PX = 60;

/** The columns up to the one that names a row stay in sight. */
function pinnedCount({ shown, spec }: Controls): number {
  return shown.findIndex(({ column }) => column.id === spec.sortedBy[0]) + 1;
}

export function leftOf({ shown }: Controls, position: number): number {
  return shown.slice(0, position).reduce((left, { width }) => left + width, GUTTER_PX);
}

export function pinnedWidth(controls: Controls): number {
  return leftOf(controls, pinnedCount(controls));
}

/** A phone has no room to pin anything. */
export function pinningOf(
  controls: Controls,
  position: number,
): { classes: string; style?: CSSProperties } {
  if (position >= pinnedCount(controls)) return { classes: 'relative' };
  return {
    classes: 'relative md:sticky md:left-(--left) md:z-1',
    style: { '--left': `${leftOf(controls, position)}px` } as CSSProperties,
  };
}
