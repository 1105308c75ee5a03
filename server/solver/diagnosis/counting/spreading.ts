import { groupsIn } from '@/server/solver/rules/scope';
import { aboutOwner, someLessons } from '@/server/solver/rules/wording';
import type { Clause } from '../clauses';
import { memberOfLesson } from '../members';
import { type Obstacle, obstacle } from './obstacle';
import type { Options } from './options';
import { allMeet } from './windows';

/** How many of the open days can be taken, so far apart. Taking each as early as may be is best. */
function mostApart(openDays: Set<number>, apart: number): number {
  let taken = 0;
  let next = 0;
  for (const day of [...openDays].sort((first, second) => first - second)) {
    if (day < next) continue;
    taken++;
    next = day + apart;
  }
  return taken;
}

function tooClose(
  options: Options,
  lessons: number[],
  apart: number,
  clause: Clause,
): Obstacle | undefined {
  const { instance, starts, limits } = options;
  const openDays = new Set<number>();
  for (const lesson of lessons)
    for (const start of starts[lesson].values) openDays.add(instance.dayOf[start]);
  const values = (): Obstacle['sentence']['values'] => ({
    lessons: someLessons(instance, lessons),
    count: lessons.length,
  });
  const available = mostApart(openDays, apart);
  if (available < lessons.length) {
    const closing = openDays.size < instance.dayCount ? lessons : [];
    return obstacle('cannotSpread', { ...values(), apart, available }, [
      clause,
      ...closing.flatMap((lesson) => starts[lesson].causes),
    ]);
  }
  if (!allMeet(instance, lessons)) return undefined;
  const owner = options
    .sureOwners(lessons[0])
    .filter((one) => limits.mostDays[one].value < lessons.length)
    .find((one) => lessons.every((lesson) => options.sureLessons[one].includes(lesson)));
  if (owner === undefined) return undefined;
  const { value: days, causes } = limits.mostDays[owner];
  return obstacle('tooFewDays', { ...values(), ...aboutOwner(instance, owner), days }, [
    clause,
    ...causes,
    ...lessons.flatMap((lesson) => options.whyTheirs(owner, lesson)),
  ]);
}

/** Lessons that cannot be as many days apart as a rule asks. */
export function* spreading(options: Options): Iterable<Obstacle> {
  const { instance, model } = options;
  for (const { rule } of model.rules) {
    if (rule.kind !== 'min-days-apart') continue;
    for (const lessons of groupsIn(instance, rule.scope)) {
      if (lessons.length < 2) continue;
      const memberId = memberOfLesson(instance, rule, lessons[0]);
      const found = tooClose(options, lessons, Number(rule.params.days), { rule, memberId });
      if (found) yield found;
    }
  }
}
