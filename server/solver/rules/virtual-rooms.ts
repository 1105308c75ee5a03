import { z } from 'zod';
import { LIMITS } from '@/domain/limits';
import type { Rule } from '@/domain/rule';
import type { RelationCheck, State } from '../scoring/checks';
import { type Instance, lookUp, NONE } from '../model/instance';
import { closedPeriods, essentialRules, masksOf, periodsOf } from './masks';
import { idsParam, slotsParam } from './params';
import { type Demand, RoomMatching } from './room-matching';
import { ownersIn } from './scope';
import { someLessons, when } from './wording';

export const virtualRoomParams = z.strictObject({
  count: z.int().min(1).max(LIMITS.rooms),
  rooms: idsParam('rooms'),
});

/** For each room, the sets of real rooms that a lesson in it takes one of each. An ordinary room has none. */
export type RoomSets = number[][][];

export function roomSetsOf(instance: Instance, rules: Pick<Rule, 'scope' | 'params'>[]): RoomSets {
  const sets = instance.problem.rooms.map((): number[][] => []);
  for (const { scope, params } of rules) {
    const { count, rooms } = virtualRoomParams.parse(params);
    const real = lookUp(instance.roomIndex, rooms);
    for (const owner of ownersIn(instance, scope))
      sets[owner - instance.firstRoomOwner].push(...Array.from({ length: count }, () => real));
  }
  return sets;
}

export function essentialRoomSets(instance: Instance): RoomSets {
  return roomSetsOf(instance, essentialRules(instance, 'virtual-room'));
}

function virtualOwners(instance: Instance): Set<number> {
  const { rooms, unhonoured } = instance.problem;
  const sets = instance.remember(essentialRoomSets);
  const real = new Set(sets.flat(2));
  const unknown = new Set(
    unhonoured.filter(({ what }) => what === 'virtual-room').map(({ name }) => name),
  );
  return new Set(
    rooms.flatMap(({ name }, room) =>
      (sets[room].length > 0 || unknown.has(name)) && !real.has(room)
        ? instance.firstRoomOwner + room
        : [],
    ),
  );
}

/** A virtual room holds as many lessons at once as its real rooms allow; any number, if those are unknown. */
export function isVirtual(instance: Instance, owner: number): boolean {
  return instance.remember(virtualOwners).has(owner);
}

/** The periods of each day in which a lesson cannot have a real room, whatever else is in it. */
function closedTo(instance: Instance, lesson: number, room: number): Int32Array {
  const closed = closedPeriods(instance, instance.firstRoomOwner + room).slice();
  for (const { scope, params } of essentialRules(instance, 'unavailable-rooms'))
    if (
      (params.rooms as string[]).includes(instance.problem.rooms[room].id) &&
      ownersIn(instance, scope).some((one) => instance.fixedProfessors[lesson].includes(one))
    )
      masksOf(instance, slotsParam.slots.parse(params.slots), closed);
  return closed;
}

/** Finds the lessons in virtual rooms that are left without a real one, once for each that they lack. */
function shortageFinder(instance: Instance, sets: RoomSets): (state: State) => number[] {
  const { dayCount, dayOf, spanCount, ownLessonCount } = instance;
  const matching = new RoomMatching(sets.length);
  const taken = new Int32Array(sets.length * dayCount);
  const closures = new Map<number, Int32Array>();
  const isFree = (lesson: number, room: number, day: number, periods: number): boolean => {
    if ((taken[room * dayCount + day] & periods) !== 0) return false;
    const entry = lesson * sets.length + room;
    const closed = closures.get(entry) ?? closedTo(instance, lesson, room);
    closures.set(entry, closed);
    return (closed[day] & periods) === 0;
  };

  const shortIn = ({ start, room }: State, span: number): number[] => {
    const guests: number[] = [];
    taken.fill(0);
    for (let lesson = 0; lesson < ownLessonCount; lesson++) {
      if (start[lesson] === NONE || room[lesson] === NONE || !instance.isInSpan(lesson, span))
        continue;
      const cell = room[lesson] * dayCount + dayOf[start[lesson]];
      taken[cell] |= periodsOf(instance, lesson, start[lesson]);
      if (sets[room[lesson]].length > 0) guests.push(lesson);
    }
    const byDay = instance.problem.week.days.map((): Demand[] => []);
    for (const lesson of guests) {
      const day = dayOf[start[lesson]];
      const periods = periodsOf(instance, lesson, start[lesson]);
      for (const set of sets[room[lesson]])
        byDay[day].push({
          lesson,
          periods,
          rooms: set.filter((real) => isFree(lesson, real, day, periods)),
        });
    }
    return byDay.flatMap((demands) => matching.unmet(demands));
  };

  return (state) => {
    let worst: number[] = [];
    for (let span = 0; span < spanCount; span++) {
      const short = shortIn(state, span);
      if (short.length > worst.length) worst = short;
    }
    return worst;
  };
}

/** Which real rooms a lesson takes is not a decision: it is enough that some choice exists. */
export function realRoomsCheck(instance: Instance, sets: RoomSets): RelationCheck {
  const shortOf = shortageFinder(instance, sets);
  return {
    family: 'relation',
    // Any lesson may be put in one of the real rooms.
    lessons: [...Array(instance.ownLessonCount).keys()],
    reads: ['start', 'room'],
    count: (state) => shortOf(state).length,
    explain: (state) => {
      const lessons = [...new Set(shortOf(state))];
      const values = {
        lessons: someLessons(instance, lessons),
        when: when(instance, state.start[lessons[0]]),
      };
      return { sentence: { key: 'rules.virtual-room.broken', values }, lessons };
    },
  };
}
