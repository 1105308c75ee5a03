import { z } from 'zod';
import { LIMITS } from '@/domain/limits';
import type { Rule } from '@/domain/rule';
import type { RelationCheck, State } from '../scoring/checks';
import { type Instance, lookUp } from '../model/instance';
import { closedPeriods, essentialRules, masksOf } from './masks';
import { idsParam, slotsParam } from './params';
import { RealRoomShortage, type RoomSets } from './real-room-shortage';
import { ownersIn } from './scope';
import { someLessons, when } from './wording';

export const virtualRoomParams = z.strictObject({
  count: z.int().min(1).max(LIMITS.rooms),
  rooms: idsParam('rooms'),
});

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

/** For room × day, the periods in which a lesson cannot take it, whatever else is in it. */
function closuresOf(instance: Instance): (lesson: number) => Int32Array {
  const { problem, firstRoomOwner, dayCount } = instance;
  const forAll = Int32Array.from(
    problem.rooms.flatMap((_, room) => [...closedPeriods(instance, firstRoomOwner + room)]),
  );
  const byLesson = instance.lessons.map((): Int32Array => forAll);
  for (const { scope, params } of essentialRules(instance, 'unavailable-rooms')) {
    const professors = ownersIn(instance, scope);
    const slots = slotsParam.slots.parse(params.slots);
    instance.fixedProfessors.forEach((fixed, lesson) => {
      if (!fixed.some((one) => professors.includes(one))) return;
      byLesson[lesson] = byLesson[lesson].slice();
      for (const room of lookUp(instance.roomIndex, params.rooms as string[]))
        masksOf(instance, slots, byLesson[lesson].subarray(room * dayCount));
    });
  }
  return (lesson) => byLesson[lesson];
}

/** Which real rooms a lesson takes is not a decision: it is enough that some choice exists. */
export function realRoomsCheck(instance: Instance, sets: RoomSets): RelationCheck {
  const spans = Array.from(
    { length: instance.spanCount },
    (_, span) => new RealRoomShortage(instance, sets, span, instance.remember(closuresOf)),
  );
  const count = (state: State): number => {
    let most = 0;
    for (const span of spans) most = Math.max(most, span.count(state));
    return most;
  };
  const faultsIn = (state: State): { guests: number[]; lessons: number[] } => {
    const most = count(state);
    const worst = spans.find((span) => span.count(state) === most) ?? spans[0];
    const guests = worst.shortGuests();
    const inTheWay = guests.flatMap((guest) => worst.inTheWayOf(guest));
    return { guests, lessons: [...new Set([...guests, ...inTheWay])] };
  };
  return {
    family: 'relation',
    // Any lesson may be put in one of the real rooms.
    lessons: [...Array(instance.ownLessonCount).keys()],
    reads: ['start', 'room'],
    count,
    inConflict: (state) => faultsIn(state).lessons,
    explain: (state) => {
      const { guests, lessons } = faultsIn(state);
      const values = {
        lessons: someLessons(instance, guests),
        when: when(instance, state.start[guests[0]]),
      };
      return { sentence: { key: 'rules.virtual-room.broken', values }, lessons };
    },
  };
}
