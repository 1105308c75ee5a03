import { HOUR } from '@/domain/teaching-hours';
import { emptyLists } from '@/server/solver/engine/lists';
import { hourLoadsOf } from '@/server/solver/model/hour-loads';
import { usablePeriods } from './full-weeks';
import type { Limit } from './limits';
import type { Options } from './options';
import { sumOf } from './shortfall';
import { allMeet } from './windows';

export function commonDivisor(first: number, second: number): number {
  return second === 0 ? first : commonDivisor(second, first % second);
}

/** What one professor brings to the sharing out of classes. */
export interface Hand {
  /** The load of the lessons that name them. */
  fixed: number;
  least: Limit;
  most: Limit;
  /** The seats that they could take. */
  seats: number[];
  /** Classes are taken whole: with a load of 2 each, a limit of 5 is a limit of 4. */
  step: number;
  /** What they can take beside their fixed lessons, and what they must, in whole classes. */
  spare: Limit;
  owed: number;
}

/** The staff and the classes, with load counted one way. */
export interface Tally {
  measure: 'lessons' | 'hours';
  /** How much of the count makes one lesson or hour. */
  unit: number;
  /** By seat, and by professor. */
  amounts: number[];
  hands: Hand[];
}

type Terms = Pick<Hand, 'fixed' | 'least' | 'most'> & {
  spareTime?: (seats: number[]) => Limit | null;
};

function handsOf(
  { instance, professors }: Options,
  amounts: number[],
  termsOf: (professor: number) => Terms,
): Hand[] {
  const seatsOf: number[][] = emptyLists(instance.problem.professors.length);
  instance.seats.forEach(([lesson], seat) => {
    for (const professor of professors[lesson]?.values ?? []) seatsOf[professor].push(seat);
  });
  return seatsOf.map((seats, professor) => {
    const { spareTime, ...terms } = termsOf(professor);
    const step = seats.reduce((divisor, seat) => commonDivisor(amounts[seat], divisor), 0);
    const byLoad = { ...terms.most, value: terms.most.value - terms.fixed };
    const byTime = step > 0 ? spareTime?.(seats) : null;
    const spare = byTime && byTime.value < byLoad.value ? byTime : byLoad;
    const owed = Math.max(0, terms.least.value - terms.fixed);
    return {
      ...terms,
      seats,
      step,
      spare: {
        ...spare,
        value: step === 0 ? 0 : Math.max(0, Math.floor(spare.value / step) * step),
      },
      owed: step === 0 ? owed : Math.ceil(owed / step) * step,
    };
  });
}

/** How many of these slots a professor can teach in, in any one week. */
export function openPeriodsOf(options: Options, professor: number, slots: Iterable<number>): Limit {
  const { limits } = options;
  const closures = [...limits.breaks, ...limits.closures[professor]];
  const open = [...slots].filter((slot) => closures.every((closure) => !closure.slots.has(slot)));
  const { value, causes } = usablePeriods(options, professor, open);
  return { value, causes: [...limits.noClashes, ...causes, ...closures.map(({ cause }) => cause)] };
}

export function lessonTally(options: Options): Tally {
  const { instance, limits } = options;
  const amounts = instance.seats.map(({ length }) => length);
  const fixed: number[][] = emptyLists(instance.problem.professors.length);
  instance.fixedProfessors.forEach((owners, lesson) => {
    for (const professor of owners) fixed[professor].push(lesson);
  });
  const hands = handsOf(options, amounts, (professor) => ({
    fixed: fixed[professor].length,
    least: limits.leastLessons[professor],
    most: limits.mostLessons[professor],
    spareTime: (seats): Limit | null => {
      // One period can hold several lessons that are in different weeks.
      const theirs = [...fixed[professor], ...seats.map((seat) => instance.seats[seat][0])];
      if (limits.noClashes.length === 0 || !allMeet(instance, theirs)) return null;
      const open = openPeriodsOf(options, professor, instance.slots.keys());
      const taken = sumOf(fixed[professor], (lesson) => instance.duration[lesson]);
      return { ...open, value: open.value - taken };
    },
  }));
  return { measure: 'lessons', unit: 1, amounts, hands };
}

export function hourTally(options: Options): Tally {
  const { instance, limits } = options;
  const { chosen, standing } = hourLoadsOf(instance);
  const amounts = instance.seats.map((seat) => sumOf(seat, (lesson) => chosen[lesson]));
  const hands = handsOf(options, amounts, (professor) => ({
    fixed: standing[professor],
    least: limits.leastHours[professor],
    most: limits.mostHours[professor],
  }));
  return { measure: 'hours', unit: HOUR, amounts, hands };
}
