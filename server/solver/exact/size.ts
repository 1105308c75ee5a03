import { EMPTY_TIMETABLE } from '@/domain/timetable';
import type { Model } from '../compile';
import { NONE } from '../instance';
import { choicesOf } from './choices';
import { Prices } from './prices';

/** Beyond this size HiGHS takes minutes over its first bound. A real term is about 4,000. */
export const MOST_USEFUL_SIZE = 40_000;

/** About how many columns the exact model has, without building it. */
export function exactSizeOf(model: Model, from = EMPTY_TIMETABLE): number {
  const prices = new Prices(model, false);
  const { starts, rooms, professors } = choicesOf(prices, from);
  const holders = rooms.map((list) => 1 + list.filter((room) => room !== NONE).length);
  model.instance.seats.forEach((seat, position) => {
    for (const lesson of seat) holders[lesson] += professors[position].length;
  });
  const placements = starts.reduce((sum, list, lesson) => sum + list.length * holders[lesson], 0);
  return placements + prices.relations.length * model.instance.slotCount;
}
