import { isArrow, nearest } from '@/components/timetable/arrow-keys';
import type { Spot } from './targets';

const numberIn = (text?: string): number | undefined =>
  text === undefined ? undefined : Number(text);

export function markSpotOf(target: EventTarget): Spot | undefined {
  const mark = target instanceof Element ? target.closest<HTMLElement>('[data-mark]') : null;
  if (!mark) return undefined;
  return { slot: numberIn(mark.dataset.markSlot), rowId: mark.dataset.markRow, isMark: true };
}

export function rowIdOf(target: EventTarget): string | undefined {
  return target instanceof Element
    ? target.closest<HTMLElement>('[data-row]')?.dataset.row
    : undefined;
}

/** Slots lie behind the lessons, so this looks through whatever is on top, headings aside. */
export function spotAt({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Spot {
  const stack = document.elementsFromPoint(clientX, clientY);
  const top = stack.at(0);
  if (!top) return {};
  if (top.closest('[data-tray]')) return { isTray: true };
  const slot = top.closest('[data-heading]')
    ? undefined
    : stack.find((element) => element.hasAttribute('data-slot'))?.getAttribute('data-slot');
  return markSpotOf(top) ?? { slot: numberIn(slot ?? undefined), rowId: rowIdOf(top) };
}

export function isSameSpot(one: Spot = {}, other: Spot = {}): boolean {
  return (['slot', 'rowId', 'isMark', 'isTray'] as const).every(
    (part) => one[part] === other[part],
  );
}

/**
 * The mark that a key leads to: a digit to that good place, and an arrow to the next mark that way.
 * On the board, times lie across and rows down.
 */
export function markFor(key: string, from: Element, editor: Element): HTMLElement | undefined {
  const all = (selector: string): HTMLElement[] => [
    ...editor.querySelectorAll<HTMLElement>(selector),
  ];
  if (/^[1-9]$/.test(key)) return all(`[data-mark="${key}"][data-mark-slot]`).at(0);
  if (!isArrow(key)) return undefined;
  const isDown = key === 'ArrowUp' || key === 'ArrowDown';
  const kind =
    isDown && all('[data-week=board]').length > 0 ? '[data-mark-row]' : '[data-mark-slot]';
  const marks = all(kind);
  const origin = from.matches(kind) ? from : all(`${kind}[data-mark=here]`).at(0);
  return origin ? nearest(origin, key, marks) : marks.at(0);
}
