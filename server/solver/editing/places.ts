import { NONE } from '../model/instance';
import type { DraftScorer } from './draft-scorer';
import type { Targets } from './hand-moves';

/** The lessons with the first at `start`, as far apart as in `shape`. Nothing if one would leave the week. */
export function shiftedTo(
  { instance, original }: DraftScorer,
  lessons: number[],
  start: number,
  shape = original.start,
): Targets[] {
  if (lessons.length === 1) return [new Map([[lessons[0], start]])];
  const { dayOf, periodOf, dayCount, periodCount } = instance;
  const origins = lessons.map((lesson) => shape[lesson]);
  if (origins.includes(NONE)) return [];
  const targets: Targets = new Map();
  for (const [position, origin] of origins.entries()) {
    const day = dayOf[origin] + dayOf[start] - dayOf[origins[0]];
    const period = periodOf[origin] + periodOf[start] - periodOf[origins[0]];
    if (day < 0 || day >= dayCount || period < 0 || period >= periodCount) return [];
    targets.set(lessons[position], day * periodCount + period);
  }
  return [targets];
}

/** The places that a class's meeting pattern allows it. Lessons that are alike stay in their order. */
function patternsOf({ instance, engine, freedom }: DraftScorer, classIndex: number): Targets[] {
  const { duration } = instance;
  const { start } = engine.state;
  const lessons = instance.lessonsOfClass[classIndex];
  const starts = freedom.patterns[classIndex];
  const areAlike = lessons.every(
    (lesson) =>
      duration[lesson] === duration[lessons[0]] &&
      String(freedom.starts.values[lesson]) === String(freedom.starts.values[lessons[0]]),
  );
  const ordered = areAlike ? lessons.toSorted((one, other) => start[one] - start[other]) : lessons;
  return Array.from(
    { length: starts.length / lessons.length },
    (_, pattern): Targets =>
      new Map(
        ordered.map((lesson, position) => [lesson, starts[pattern * lessons.length + position]]),
      ),
  );
}

/** Every place for a class as a whole, its own too: its meeting patterns, and its shape anywhere in the week. */
export function placesOf(scorer: DraftScorer, classIndex: number, shape?: Int32Array): Targets[] {
  const { slots, lessonsOfClass } = scorer.instance;
  const lessons = lessonsOfClass[classIndex];
  const all = [
    ...patternsOf(scorer, classIndex),
    ...[...slots.keys()].flatMap((start) => shiftedTo(scorer, lessons, start, shape)),
  ];
  const keyOf = (targets: Targets): string => lessons.map((lesson) => targets.get(lesson)).join();
  return [...new Map(all.map((targets) => [keyOf(targets), targets])).values()];
}

export function isTakenNow({ engine }: DraftScorer, targets: Targets): boolean {
  return [...targets].every(([lesson, start]) => engine.state.start[lesson] === start);
}

/** Whether pins, and the essential rules on single lessons, let a search go there. */
export function isOpen({ freedom }: DraftScorer, targets: Targets): boolean {
  return [...targets].every(([lesson, start]) => freedom.starts.allows(lesson, start));
}
