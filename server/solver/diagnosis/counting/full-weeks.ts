import { isVirtual } from '@/server/solver/rules/virtual-rooms';
import { aboutOwner, someLessons } from '@/server/solver/rules/wording';
import type { Limit } from './limits';
import { type Obstacle, obstacle } from './obstacle';
import type { Options } from './options';
import { findShortfall, sumOf } from './shortfall';
import { inAnySpan } from './windows';

/** How many of these slots an owner can use, within their limits on days and on periods a day. */
export function usablePeriods(
  { instance, limits }: Options,
  owner: number,
  slots: Iterable<number>,
): Limit {
  const days = limits.mostDays[owner];
  const periods = limits.mostPeriodsADay[owner];
  const open = new Array<number>(instance.dayCount).fill(0);
  for (const slot of slots) open[instance.dayOf[slot]]++;
  const best = open.sort((first, second) => second - first).slice(0, days.value);
  return {
    value: sumOf(best, (count) => Math.min(count, periods.value)),
    causes: [
      ...(open.at(days.value) ? days.causes : []),
      ...(open[0] > periods.value ? periods.causes : []),
    ],
  };
}

function fullWeek(
  options: Options,
  owner: number,
  lessons: number[],
  slotsOf: number[][],
): Obstacle | undefined {
  const { instance, limits, starts } = options;
  const causesOf = (some: number[]): Obstacle['causes'] => [
    ...limits.noClashes,
    ...some.flatMap((lesson) => [...starts[lesson].causes, ...options.whyTheirs(owner, lesson)]),
  ];
  const needed = sumOf(lessons, (lesson) => instance.duration[lesson]);
  const isOpen = new Uint8Array(instance.slotCount);
  for (const lesson of lessons) for (const slot of slotsOf[lesson]) isOpen[slot] = 1;
  const open = [...isOpen.keys()].filter((slot) => isOpen[slot] === 1);
  const usable = usablePeriods(options, owner, open);
  if (needed > usable.value)
    return obstacle(
      usable.value < open.length ? 'weekLimited' : 'weekFull',
      { ...aboutOwner(instance, owner), needed, available: usable.value },
      [...usable.causes, ...causesOf(lessons)],
    );

  // A lesson with as many slots as the whole week needs is never short of one.
  const choosy = lessons.filter((lesson) => slotsOf[lesson].length < needed);
  if (choosy.length === 0) return undefined;
  const shortfall = findShortfall(
    choosy.map((lesson) => ({ amount: instance.duration[lesson], options: slotsOf[lesson] })),
    instance.slotCount,
    () => 1,
  );
  if (!shortfall) return undefined;
  const crowded = shortfall.needs.map((need) => choosy[need]);
  return obstacle(
    'slotsFull',
    {
      ...aboutOwner(instance, owner),
      lessons: someLessons(instance, crowded),
      needed: shortfall.needed,
      available: shortfall.available,
    },
    causesOf(crowded),
  );
}

/** Professors, student sets and rooms with more lessons than slots to hold them. */
export function* fullWeeks(options: Options): Iterable<Obstacle> {
  const { instance, limits, sureLessons } = options;
  if (limits.noClashes.length === 0) return;
  const slotsOf = instance.lessons.map((_, lesson) => options.slotsOf(lesson));
  // The subsets of a student set often have the very same lessons.
  const told = new Set<string>();
  for (const [owner, lessons] of sureLessons.entries()) {
    if (isVirtual(instance, owner)) continue;
    const found = inAnySpan(
      instance,
      lessons,
      (lesson) => lesson,
      (some) => (some.length > 0 ? fullWeek(options, owner, some, slotsOf) : undefined),
    );
    if (!found || told.has(lessons.join())) continue;
    told.add(lessons.join());
    yield found;
  }
}
