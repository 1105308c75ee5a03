import type { Scope } from '@/domain/rule';
import type { Slot } from '@/domain/week';
import type { RelationCheck, State } from '../scoring/checks';
import { type Instance, NONE } from '../model/instance';
import { lessonsIn } from './scope';
import { someLessons, type Wording } from './wording';

/** One check on how many of some lessons are in each of some slots. */
export function slotTallyCheck(
  instance: Instance,
  scope: Scope,
  slots: Slot[],
  { kind, values, mendedByMore }: Wording & Pick<RelationCheck, 'mendedByMore'>,
  countOf: (tallies: Int32Array) => number,
): RelationCheck {
  const lessons = lessonsIn(instance, scope);
  const positions = new Int32Array(instance.slotCount).fill(NONE);
  slots.forEach((slot, position) => (positions[instance.slotNumber(slot)] = position));
  const tallies = new Int32Array(slots.length);
  const count = ({ start }: State): number => {
    tallies.fill(0);
    for (const lesson of lessons) {
      if (start[lesson] === NONE) continue;
      for (let slot = start[lesson]; slot < start[lesson] + instance.duration[lesson]; slot++)
        if (positions[slot] !== NONE) tallies[positions[slot]]++;
    }
    return countOf(tallies);
  };
  return {
    family: 'relation',
    lessons,
    mendedByMore,
    count,
    explain: (state) => ({
      sentence: {
        key: `rules.${kind}.broken`,
        values: { ...values, lessons: someLessons(instance, lessons), count: count(state) },
      },
      lessons,
    }),
  };
}

export function occupiedAmong(tallies: Int32Array): number {
  let occupied = 0;
  for (const tally of tallies) if (tally > 0) occupied++;
  return occupied;
}
