import { z } from 'zod';
import type { Scope } from '@/domain/rule';
import type { AgendaCheck, State } from '../scoring/checks';
import { type Instance, NONE } from '../model/instance';
import { DayPlan } from './day-plan';
import { countParam } from './params';
import { lessonChecks } from './week-checks';

type Place = 'room' | 'building';

export const changeLimitParams = z.strictObject({
  most: countParam,
  per: z.enum(['day', 'week']).meta({ words: 'spans' }),
});

/** For each room, a number that the rooms of one place share; NONE for a room in no building. */
function placesOf({ problem: { rooms } }: Instance, place: Place): number[] {
  if (place === 'room') return [...rooms.keys()];
  return rooms.map(({ building }) =>
    building === '' ? NONE : rooms.findIndex((room) => room.building === building),
  );
}

/** For each day, the owner's changes of place that have fewer than `gaps` periods between. */
function changeCounter(
  instance: Instance,
  owner: number,
  placeOf: number[],
  gaps: number,
): (state: State) => Int32Array {
  const { periodCount, duration } = instance;
  const plan = new DayPlan(instance, owner);
  const places = new Int32Array(instance.slotCount);
  const changes = new Int32Array(instance.dayCount);
  return (state) => {
    places.fill(NONE);
    for (let position = 0; position < plan.lessons.length; position++) {
      const lesson = plan.lessons[position];
      const start = plan.startOf(position, state);
      if (start === NONE || state.room[lesson] === NONE) continue;
      for (let slot = start; slot < start + duration[lesson]; slot++)
        places[slot] = Math.max(places[slot], placeOf[state.room[lesson]]);
    }
    for (let day = 0; day < changes.length; day++) {
      changes[day] = 0;
      for (let slot = day * periodCount, last = NONE; slot < (day + 1) * periodCount; slot++) {
        if (places[slot] === NONE) continue;
        if (last !== NONE && places[last] !== places[slot] && slot - last - 1 < gaps)
          changes[day]++;
        last = slot;
      }
    }
    return changes;
  };
}

/** Counts someone's changes of room or building beyond the most, in each day or in the week. */
export function changeLimitChecks(
  instance: Instance,
  scope: Scope,
  kind: string,
  { place, most, per }: z.output<typeof changeLimitParams> & { place: Place },
): AgendaCheck[] {
  const placeOf = placesOf(instance, place);
  const values = { most, per: { key: `spans.${per}` } };
  return lessonChecks(instance, scope, { kind, values, readsRooms: true }, (owner) => {
    const changesOf = changeCounter(instance, owner, placeOf, Infinity);
    return (state) => {
      let count = 0;
      for (const changes of changesOf(state))
        count += per === 'day' ? Math.max(0, changes - most) : changes;
      return per === 'day' ? count : Math.max(0, count - most);
    };
  });
}

/** Counts someone's changes of room or building that have fewer than `gaps` periods between. */
export function hurriedChangeChecks(
  instance: Instance,
  scope: Scope,
  kind: string,
  { place, gaps }: { place: Place; gaps: number },
): AgendaCheck[] {
  const placeOf = placesOf(instance, place);
  return lessonChecks(instance, scope, { kind, values: { gaps }, readsRooms: true }, (owner) => {
    const changesOf = changeCounter(instance, owner, placeOf, gaps);
    return (state) => {
      let count = 0;
      for (const changes of changesOf(state)) count += changes;
      return count;
    };
  });
}
