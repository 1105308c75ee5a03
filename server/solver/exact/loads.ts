import { groupBy } from '@/domain/names';
import { LEVELS } from '@/domain/professor';
import type { AgendaCheck, State } from '../scoring/checks';
import { hourLoadsOf } from '../model/hour-loads';
import { costOf, type Priced } from './prices';
import { minus, type Sum, sumOf } from './program';
import type { Staffing } from './staffing';

interface Seat {
  lessons: number[];
  column: number;
}

/** The totals that some of these amounts add up to, from `least` on, in order. */
function totalsOf(least: number, amounts: number[]): number[] {
  const totals = new Set([least]);
  for (const amount of amounts) for (const total of [...totals]) totals.add(total + amount);
  return [...totals].sort((first, second) => first - second);
}

/** Prices a whole-numbered sum by a table. Returns the most that it may be. */
function chargeByTotal(
  { program }: Staffing,
  least: number,
  sum: Sum,
  costAt: (total: number) => number,
): number {
  const totals = totalsOf(
    least,
    sum.map(([, amount]) => amount),
  );
  const allowed = totals.filter((total) => costAt(total) < Infinity);
  const [lowest = least, highest = least] = [allowed.at(0), allowed.at(-1)];
  const between = totals.filter((total) => total >= lowest && total <= highest);
  if (between.every((total) => costAt(total) === 0)) {
    program.between(lowest - least, sum, highest - least);
    return highest;
  }
  const levels: Sum = allowed.map((total) => [program.binary(), total - least]);
  for (const [column, more] of levels) program.charge(costAt(least + more), sumOf([column]));
  program.equal(sumOf(levels.map(([column]) => column)), 1);
  program.equal(minus(sum, levels), 0);
  return highest;
}

/** As `chargeByTotal`, for a sum of so many totals that those which cost alike must share a column. */
function chargeByRange(
  { program }: Staffing,
  least: number,
  sum: Sum,
  costAt: (total: number) => number,
): void {
  const ranges: { from: number; to: number; cost: number }[] = [];
  for (const total of totalsOf(
    least,
    sum.map(([, amount]) => amount),
  )) {
    const [last, cost] = [ranges.at(-1), costAt(total)];
    if (last?.cost === cost) last.to = total - least;
    else ranges.push({ from: total - least, to: total - least, cost });
  }
  const allowed = ranges
    .filter(({ cost }) => cost < Infinity)
    .map((range) => ({ ...range, column: program.binary() }));
  for (const { cost, column } of allowed) program.charge(cost, sumOf([column]));
  program.equal(sumOf(allowed.map(({ column }) => column)), 1);
  program.atMost(
    minus(
      sum,
      allowed.map(({ column, to }) => [column, to]),
    ),
    0,
  );
  program.atMost(
    minus(
      allowed.map(({ column, from }) => [column, from]),
      sum,
    ),
    0,
  );
}

/** For each subject that the professor does not teach anyway, whether they are chosen for it. */
function furtherSubjects({ instance, program }: Staffing, seats: Seat[], taught: Set<number>): Sum {
  const bySubject = groupBy(seats, ({ lessons }) => instance.subjectOf[lessons[0]]);
  return [...bySubject].flatMap(([subject, own]) => {
    if (taught.has(subject)) return [];
    const teaches = sumOf([program.share()]);
    for (const { column } of own) program.atMost(minus(sumOf([column]), teaches), 0);
    return teaches;
  });
}

/** The rules on what one professor teaches, whenever that is. `trial` is for asking the checks. */
export function addLoads(
  staffing: Staffing,
  professor: number,
  checks: Priced<AgendaCheck>[],
  trial: State,
): void {
  const { instance, program } = staffing;
  const seats = instance.seats.flatMap((lessons): Seat[] => {
    const column = staffing.professors[lessons[0]].get(professor);
    return column === undefined ? [] : [{ lessons, column }];
  });
  const loadOf = (some: Seat[]): Sum => some.map(({ lessons, column }) => [column, lessons.length]);
  const shaped = (shape: string): Priced<AgendaCheck>[] =>
    checks.filter(({ check }) => check.shape?.is === shape);
  const costNow = (some: Priced<AgendaCheck>[]): number =>
    some.reduce((cost, { check, price }) => cost + costOf(price, check.count(trial)), 0);

  const fixed = [...instance.lessons.keys()].filter((lesson) =>
    instance.fixedProfessors[lesson].includes(professor),
  );
  const fixedLoad = fixed.length;
  const ofLoad = shaped('of-load');
  const mostLoad = chargeByTotal(staffing, fixedLoad, loadOf(seats), (load) => {
    trial.load[professor] = load;
    return costNow(ofLoad);
  });

  const ofPenalty = shaped('of-penalty');
  if (ofPenalty.length > 0) {
    const penalties: Sum = seats.map(({ lessons, column }) => [
      column,
      lessons.length * instance.levelOf(professor, lessons[0]),
    ]);
    chargeByTotal(staffing, 0, penalties, (penalty) => {
      trial.loadByLevel[professor * LEVELS.length + 1] = penalty;
      return costNow(ofPenalty);
    });
  }

  const ofHours = shaped('of-hours');
  if (ofHours.length > 0) {
    const { chosen, standing } = hourLoadsOf(instance);
    const hours: Sum = seats.map(({ lessons, column }) => [
      column,
      lessons.reduce((sum, lesson) => sum + chosen[lesson], 0),
    ]);
    chargeByRange(staffing, standing[professor], hours, (total) => {
      trial.hours[professor] = total;
      return costNow(ofHours);
    });
  }

  const ofSubjects = shaped('of-subjects');
  if (ofSubjects.length > 0) {
    const taught = new Set(fixed.map((lesson) => instance.subjectOf[lesson]));
    chargeByRange(staffing, taught.size, furtherSubjects(staffing, seats, taught), (total) => {
      trial.subjects[professor] = total;
      return costNow(ofSubjects);
    });
  }

  for (const { check, price } of shaped('any-ruled-out')) {
    const avoided = seats.filter(({ lessons }) =>
      lessons.some((lesson) => check.rulesOut?.(lesson)),
    );
    if (avoided.length === 0) continue;
    const broken = program.binary();
    program.charge(price, sumOf([broken]));
    for (const { column } of avoided) program.atMost(minus(sumOf([column]), sumOf([broken])), 0);
    // Implied for whole numbers, but it keeps fractions of many classes from sharing one charge.
    program.atMost([...loadOf(avoided), [broken, fixedLoad - mostLoad]], 0);
  }
}
