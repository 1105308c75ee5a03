import { LAB_FOR_ALL, NO_LAB, NONE } from '@/server/solver/instance';
import { classNames, someLessons, someOf } from '@/server/solver/rules/wording';
import { type Obstacle, obstacle } from './obstacle';
import type { Options } from './options';
import { findShortfall } from './shortfall';

/** Sets of lessons of which one, whichever it is, will be in the laboratory. */
function labVisits(options: Options): number[][] {
  const needs = options.leastLabNeeds();
  return options.instance.lessonsOfClass.flatMap((lessons) => {
    const sure = lessons.filter((lesson) => needs[lesson] === LAB_FOR_ALL);
    if (sure.length > 0) return sure.map((lesson) => [lesson]);
    return lessons.some((lesson) => needs[lesson] !== NO_LAB) ? [lessons] : [];
  });
}

/** More lessons than the laboratory holds, or than can be kept from overlapping. */
export function* fullPools(options: Options): Iterable<Obstacle> {
  const { instance, model, starts, professors } = options;
  for (const { rule, checks } of model.rules)
    for (const check of checks) {
      if (check.family !== 'pool') continue;
      const isLab = check.lessons === 'in-lab';
      const visits =
        check.lessons === 'in-lab' ? labVisits(options) : check.lessons.map((lesson) => [lesson]);
      const shortfall = findShortfall(
        visits.map((lessons) => ({
          amount: Math.min(...lessons.map((lesson) => instance.duration[lesson])),
          options: [...new Set(lessons.flatMap((lesson) => options.slotsOf(lesson)))],
        })),
        instance.slotCount,
        () => check.capacity,
      );
      if (!shortfall) continue;
      const { needs, needed, available } = shortfall;
      const lessons = needs.flatMap((need) => visits[need]);
      const classes = someOf(classNames(instance, lessons));
      yield obstacle(isLab ? 'labFull' : 'mustOverlap', { classes, needed, available }, [
        { rule },
        ...lessons.flatMap((lesson) => starts[lesson].causes),
        ...(isLab ? lessons.flatMap((lesson) => professors[lesson]?.causes ?? []) : []),
      ]);
    }
}

/** More lessons than the rooms that suit them have open periods. */
export function* fullRooms({ instance, limits, rooms }: Options): Iterable<Obstacle> {
  const housed = [...instance.lessons.keys()].filter((lesson) => rooms[lesson].values[0] !== NONE);
  if (limits.noClashes.length === 0 || housed.length === 0) return;
  const closuresOf = instance.problem.rooms.map((_, room) => [
    ...limits.breaks,
    ...limits.closures[instance.firstRoomOwner + room],
  ]);
  const openPeriods = closuresOf.map(
    (closures) => instance.slotCount - new Set(closures.flatMap(({ slots }) => [...slots])).size,
  );
  const shortfall = findShortfall(
    housed.map((lesson) => ({ amount: instance.duration[lesson], options: rooms[lesson].values })),
    openPeriods.length,
    (room) => openPeriods[room],
  );
  // One room by itself is told of with the full weeks.
  if (!shortfall || shortfall.supplies.length === 1) return;
  const { needs, supplies, needed, available } = shortfall;
  const lessons = needs.map((need) => housed[need]);
  const names = someOf(supplies.map((room) => instance.problem.rooms[room].name));
  yield obstacle(
    'roomsFull',
    { lessons: someLessons(instance, lessons), names, needed, available },
    [
      ...limits.noClashes,
      ...supplies.flatMap((room) => closuresOf[room].map(({ cause }) => cause)),
      ...lessons.flatMap((lesson) => rooms[lesson].causes),
    ],
  );
}
