import { groupBy } from '@/domain/names';
import { hourLoadsOf } from '../model/hour-loads';
import { type Decisions, sumAt } from './decisions';
import type { Pair } from './pairs';
import { minus } from './program';

/** For each lesson, those that must start with it, itself included, in the order of their classes. */
function tiedGroups({ instance }: Decisions, pairs: Pair[]): number[][] {
  const groups = instance.lessons.map((_, lesson) => [lesson]);
  for (const { lessons } of pairs.filter(({ isTied }) => isTied)) {
    const merged = [...new Set(lessons.flatMap((lesson) => groups[lesson]))].sort(
      (first, second) => instance.classOf[first] - instance.classOf[second],
    );
    for (const lesson of merged) groups[lesson] = merged;
  }
  return groups;
}

/** All that the model knows of a lesson by itself. */
function traitsOf(decisions: Decisions, lesson: number): string {
  const { instance, prices, starts, rooms, professors } = decisions;
  return [
    [instance.classOf[lesson], instance.duration[lesson], instance.lessons[lesson].needsProfessor],
    [hourLoadsOf(instance).chosen[lesson]],
    instance.leavesOfLesson[lesson].toSorted(),
    instance.fixedProfessors[lesson].toSorted(),
    ...[starts, rooms, professors].map((columns) => [...columns[lesson].keys()]),
    prices.starts[lesson],
    prices.rooms[lesson],
    prices.pools.map(({ check: { lessons } }) =>
      lessons === 'in-lab' ? 0 : lessons.filter((member) => member === lesson).length,
    ),
  ]
    .map((values) => values.join())
    .join('|');
}

/**
 * Pairs of lessons that can trade places at no cost to the model, so that the first may as well
 * start no later. Lessons tied to them trade places too. `unique` lessons never do.
 */
export function findOrders(
  decisions: Decisions,
  pairs: Pair[],
  unique: Set<number>,
): [number, number][] {
  const pairOf = new Map(pairs.map((pair) => [pair.lessons.join(), pair]));
  const pairsWith = groupBy(
    pairs.flatMap((pair) => pair.lessons.map((lesson) => ({ lesson, pair }))),
    ({ lesson }) => lesson,
  );
  const costAt = (one: number, other: number, oneStart: number, otherStart: number): number =>
    one < other
      ? (pairOf.get(`${one},${other}`)?.costAt(oneStart, otherStart) ?? 0)
      : costAt(other, one, otherStart, oneStart);
  const canTrade = (some: number[], others: number[]): boolean => {
    const image = new Map([
      ...some.map((lesson, place): [number, number] => [lesson, others[place]]),
      ...others.map((lesson, place): [number, number] => [lesson, some[place]]),
    ]);
    return [...image.keys()]
      .flatMap((lesson) => pairsWith.get(lesson) ?? [])
      .every(({ pair }) => {
        const [one, other] = pair.lessons.map((lesson) => image.get(lesson) ?? lesson);
        const [starts, otherStarts] = pair.lessons.map((lesson) => [
          ...decisions.starts[lesson].keys(),
        ]);
        return starts.every((start) =>
          otherStarts.every((next) => pair.costAt(start, next) === costAt(one, other, start, next)),
        );
      });
  };

  const groups = [...new Set(tiedGroups(decisions, pairs))].filter((group) =>
    group.every((lesson) => !unique.has(lesson)),
  );
  const alike = groupBy(groups, (group) =>
    group.map((lesson) => traitsOf(decisions, lesson)).join(';'),
  );
  return [...alike.values()].flatMap((run) =>
    run
      .slice(1)
      .flatMap((later, position) =>
        canTrade(run[position], later)
          ? run[position].map((lesson, place): [number, number] => [lesson, later[place]])
          : [],
      ),
  );
}

/** By any time that the second lesson has started, so has the first. */
export function addOrder(decisions: Decisions, [first, second]: [number, number]): void {
  const { instance, prices, program, starts, professors } = decisions;
  const neverClash = (owner: number): boolean => prices.clashes[owner] === Infinity;
  const areApart =
    [...instance.leavesOfLesson[first], ...instance.fixedProfessors[first]].some(neverClash) ||
    (professors[first] === professors[second] && [...professors[first].keys()].every(neverClash));
  const lead = areApart ? instance.duration[first] : 0;
  const all = [...starts[first].keys()];
  for (const time of all) {
    const until = (last: number): number[] => all.filter((start) => start <= last);
    program.atMost(
      minus(sumAt(starts[second], until(time)), sumAt(starts[first], until(time - lead))),
      0,
    );
  }
}
