import type { SentenceValue } from '@/domain/sentence';
import type { PoolCheck } from '@/server/solver/scoring/checks';
import { LAB_FOR_ALL, NO_LAB, NONE } from '@/server/solver/model/instance';
import { isVirtual } from '@/server/solver/rules/virtual-rooms';
import { classNames, someLessons, someOf, during } from '@/server/solver/rules/wording';
import type { Clause } from '../clauses';
import { type Obstacle, obstacle } from './obstacle';
import type { Options } from './options';
import { findShortfall } from './shortfall';
import { inAnySpan, windowsOf } from './windows';

/** Sets of lessons of which one, whichever it is, will be in the laboratory. */
function labVisits(options: Options): number[][] {
  const needs = options.leastLabNeeds();
  return options.instance.lessonsOfClass.flatMap((lessons) => {
    const sure = lessons.filter((lesson) => needs[lesson] === LAB_FOR_ALL);
    if (sure.length > 0) return sure.map((lesson) => [lesson]);
    return lessons.some((lesson) => needs[lesson] !== NO_LAB) ? [lessons] : [];
  });
}

function fullPool(
  options: Options,
  pool: PoolCheck,
  clause: Clause,
  visits: number[][],
): Obstacle | undefined {
  const { instance, starts, professors } = options;
  const isLab = pool.lessons === 'in-lab';
  const shortfall = findShortfall(
    visits.map((lessons) => ({
      amount: Math.min(...lessons.map((lesson) => instance.duration[lesson])),
      options: [...new Set(lessons.flatMap((lesson) => options.slotsOf(lesson)))],
    })),
    instance.slotCount,
    () => pool.capacity,
  );
  if (!shortfall) return undefined;
  const { needs, needed, available } = shortfall;
  const lessons = needs.flatMap((need) => visits[need]);
  const classes = someOf(classNames(instance, lessons));
  return obstacle(isLab ? 'labFull' : 'mustOverlap', { classes, needed, available }, [
    clause,
    ...lessons.flatMap((lesson) => starts[lesson].causes),
    ...(isLab ? lessons.flatMap((lesson) => professors[lesson]?.causes ?? []) : []),
  ]);
}

/** More lessons than the laboratory holds, or than can be kept from overlapping. */
export function* fullPools(options: Options): Iterable<Obstacle> {
  const { instance, model } = options;
  for (const { rule, checks } of model.rules)
    for (const check of checks) {
      if (check.family !== 'pool') continue;
      const visits =
        check.lessons === 'in-lab' ? labVisits(options) : check.lessons.map((lesson) => [lesson]);
      const found = inAnySpan(
        instance,
        visits,
        ([lesson]) => lesson,
        (some) => fullPool(options, check, { rule }, some),
      );
      if (found) yield found;
    }
}

/** Some slots, and the lessons that are sure to be held in them. */
interface Stretch {
  reason: string;
  values: Record<string, SentenceValue>;
  slots: number[];
  lessons: number[];
}

/** The whole week, each shift, and each slot in which lessons have no other time. */
function* stretchesOf(options: Options, housed: number[]): Iterable<Stretch> {
  const { instance, starts } = options;
  const all = [...instance.slots.keys()];
  yield { reason: 'roomsFull', values: {}, slots: all, lessons: housed };
  const slotsOf = instance.lessons.map((_, lesson) => options.slotsOf(lesson));
  for (const { part, slots } of instance.remember(windowsOf)) {
    const lessons = housed.filter((lesson) => slotsOf[lesson].every((slot) => slots.has(slot)));
    yield { reason: 'roomsFullInShift', values: { part }, slots: [...slots], lessons };
  }
  const settled = housed.filter((lesson) => starts[lesson].only !== undefined);
  for (const slot of all) {
    const lessons = settled.filter((lesson) => slotsOf[lesson].includes(slot));
    if (lessons.length > 1)
      yield {
        reason: 'roomsFullAt',
        values: { when: during(instance, slot) },
        slots: [slot],
        lessons,
      };
  }
}

function roomsShortIn(options: Options, stretch: Stretch, held: number[]): Obstacle | undefined {
  const { instance, limits, rooms, starts } = options;
  const closuresOf = instance.problem.rooms.map((_, room) => [
    ...limits.breaks,
    ...limits.closures[instance.firstRoomOwner + room],
  ]);
  const openPeriods = closuresOf.map(
    (closures) =>
      stretch.slots.filter((slot) => closures.every(({ slots }) => !slots.has(slot))).length,
  );
  const shortfall = findShortfall(
    held.map((lesson) => ({
      amount: Math.min(instance.duration[lesson], stretch.slots.length),
      options: rooms[lesson].values,
    })),
    openPeriods.length,
    (room) => openPeriods[room],
  );
  // One room by itself is told of with the full weeks.
  if (!shortfall || shortfall.supplies.length === 1) return undefined;
  const { needs, supplies, needed, available } = shortfall;
  const lessons = needs.map((need) => held[need]);
  const names = someOf(supplies.map((room) => instance.problem.rooms[room].name));
  const isWholeWeek = stretch.slots.length === instance.slotCount;
  return obstacle(
    stretch.reason,
    { ...stretch.values, lessons: someLessons(instance, lessons), names, needed, available },
    [
      ...limits.noClashes,
      ...supplies.flatMap((room) => closuresOf[room].map(({ cause }) => cause)),
      ...lessons.flatMap((lesson) => rooms[lesson].causes),
      ...(isWholeWeek ? [] : lessons.flatMap((lesson) => starts[lesson].causes)),
    ],
  );
}

/** More lessons than the rooms that suit them have open periods. */
export function* fullRooms(options: Options): Iterable<Obstacle> {
  const { instance, limits, rooms } = options;
  const isReal = (room: number): boolean =>
    room !== NONE && !isVirtual(instance, instance.firstRoomOwner + room);
  const housed = [...instance.lessons.keys()].filter((lesson) =>
    rooms[lesson].values.every(isReal),
  );
  if (limits.noClashes.length === 0 || housed.length === 0) return;
  for (const stretch of stretchesOf(options, housed)) {
    const found = inAnySpan(
      instance,
      stretch.lessons,
      (lesson) => lesson,
      (held) => roomsShortIn(options, stretch, held),
    );
    if (!found) continue;
    yield found;
    return;
  }
}
