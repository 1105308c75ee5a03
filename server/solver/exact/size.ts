import { EMPTY_TIMETABLE } from '@/domain/timetable';
import type { Model } from '../scoring/compile';
import { NONE } from '../model/instance';
import { type Choices, choicesOf } from './choices';
import { Prices } from './prices';
import { dayReadBy, MOST_PATTERN_PERIODS } from './weeks';

/** A real term is about 4,000. At 33,000, HiGHS is still at its first node after 10 s. */
export const MOST_USEFUL_SIZE = 40_000;

/** About how many columns the exact model has, without building it. */
export function exactSizeOf(model: Model, from = EMPTY_TIMETABLE): number {
  const prices = new Prices(model, false);
  return sizeOf(prices, choicesOf(prices, from));
}

export function sizeOf(prices: Prices, { starts, rooms, professors }: Choices): number {
  const { instance } = prices;
  const holders = rooms.map((list) => 1 + list.filter((room) => room !== NONE).length);
  instance.seats.forEach((seat, position) => {
    for (const lesson of seat) holders[lesson] += professors[position].length;
  });
  const placements = starts.reduce((sum, list, lesson) => sum + list.length * holders[lesson], 0);
  const { slotCount, periodCount } = instance;
  const patternedDays = new Set(
    prices.agendas.flatMap(({ check }) =>
      check.shape || dayReadBy(check) === undefined ? [] : [check.owner, dayReadBy(check)].join(),
    ),
  );
  const patterns = patternedDays.size * 2 ** Math.min(periodCount, MOST_PATTERN_PERIODS);
  return placements + patterns + prices.relations.length * slotCount;
}
