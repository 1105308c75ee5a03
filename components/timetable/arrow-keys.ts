import type { KeyboardEvent } from 'react';

const DIRECTIONS: Partial<Record<string, [number, number]>> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};
/** Straying from the line of travel counts for more than going along it. */
const STRAYING = 4;

export function isArrow(key: string): boolean {
  return key in DIRECTIONS;
}

/** The closest of the candidates that lies the way of an arrow key; one straight ahead, if any is. */
export function nearest(
  from: Element,
  key: string,
  candidates: Iterable<HTMLElement>,
): HTMLElement | undefined {
  const [across, down] = DIRECTIONS[key] ?? [0, 0];
  const here = from.getBoundingClientRect();
  const ahead = [...candidates].flatMap((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const along = across * (left - here.left) + down * (top - here.top);
    const aside = across
      ? Math.max(top - here.bottom, here.top - bottom)
      : Math.max(left - here.right, here.left - right);
    const distance = along + STRAYING * Math.max(0, aside);
    return along > 1 ? { element, distance, isStraight: across !== 0 && aside < 0 } : [];
  });
  return ahead
    .sort(
      (one, other) =>
        Number(other.isStraight) - Number(one.isStraight) || one.distance - other.distance,
    )
    .at(0)?.element;
}

/** A week is one stop for Tab, and the arrow keys go between its lessons and its rows' names. */
export function walkLessons(event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget: week, target } = event;
  if (!isArrow(key) || event.defaultPrevented || !(target instanceof Element)) return;
  const stops = [...week.querySelectorAll<HTMLElement>('[data-lesson], [data-row-name]')];
  const top = week.getBoundingClientRect().top;
  const next =
    target === week
      ? stops.find((stop) => stop.dataset.lesson && stop.getBoundingClientRect().top >= top)
      : nearest(target, key, stops);
  if (!next) return;
  event.preventDefault();
  next.focus();
}
