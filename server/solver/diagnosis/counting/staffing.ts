import { emptyLists } from '@/server/solver/engine/lists';
import { classNames, someOf } from '@/server/solver/rules/wording';
import { usablePeriods } from './full-weeks';
import type { Limit } from './limits';
import { type Obstacle, obstacle } from './obstacle';
import type { Options } from './options';
import { findShortfall, sumOf } from './shortfall';

function commonDivisor(first: number, second: number): number {
  return second === 0 ? first : commonDivisor(second, first % second);
}

/** What one professor brings to the sharing out of classes. Loads are in lessons. */
interface Hand {
  fixed: number[];
  seats: number[];
  /** Classes are taken whole: with two lessons each, a limit of 5 is a limit of 4. */
  step: number;
}

function handsOf({ instance, professors }: Options): Hand[] {
  const { length } = instance.problem.professors;
  const fixed: number[][] = emptyLists(length);
  const hands = fixed.map((lessons): Hand => ({ fixed: lessons, seats: [], step: 0 }));
  instance.fixedProfessors.forEach((owners, lesson) => {
    for (const professor of owners) fixed[professor].push(lesson);
  });
  instance.seats.forEach((lessons, seat) => {
    for (const professor of professors[lessons[0]]?.values ?? []) {
      const hand = hands[professor];
      hand.seats.push(seat);
      if (hand.step !== lessons.length) hand.step = commonDivisor(hand.step, lessons.length);
    }
  });
  return hands;
}

/** The lessons that a professor can take beside their fixed ones, by load and by time. */
function spareOf(options: Options, professor: number, { fixed, step }: Hand): Limit {
  const { instance, limits } = options;
  const load = limits.mostLessons[professor];
  let spare = { ...load, value: load.value - fixed.length };
  if (limits.noClashes.length > 0 && step > 0) {
    const closures = [...limits.breaks, ...limits.closures[professor]];
    const open = [...instance.slots.keys()].filter((slot) =>
      closures.every(({ slots }) => !slots.has(slot)),
    );
    const usable = usablePeriods(options, professor, open);
    const value = usable.value - sumOf(fixed, (lesson) => instance.duration[lesson]);
    const causes = [...limits.noClashes, ...usable.causes, ...closures.map(({ cause }) => cause)];
    if (value < spare.value) spare = { value, causes };
  }
  const whole = step === 0 ? 0 : Math.floor(spare.value / step) * step;
  return { ...spare, value: Math.max(0, whole) };
}

function* ownLimits({ instance, limits }: Options, hands: Hand[]): Iterable<Obstacle> {
  for (const [professor, { fixed }] of hands.entries()) {
    const { name } = instance.owners[professor];
    const most = limits.mostLessons[professor];
    const least = limits.leastLessons[professor];
    if (fixed.length > most.value)
      yield obstacle('overloaded', { name, fixed: fixed.length, most: most.value }, most.causes);
    else if (least.value > most.value)
      yield obstacle('limitsCross', { name, least: least.value, most: most.value }, [
        ...least.causes,
        ...most.causes,
      ]);
  }
}

function* tooFewHands(options: Options, hands: Hand[]): Iterable<Obstacle> {
  const { instance, professors } = options;
  const spares = hands.map((hand, professor) => spareOf(options, professor, hand));
  const shortfall = findShortfall(
    instance.seats.map((seat) => ({
      amount: seat.length,
      options: professors[seat[0]]?.values ?? [],
    })),
    hands.length,
    (professor) => spares[professor].value,
  );
  if (!shortfall) return;
  const whole = {
    needs: [...instance.seats.keys()],
    supplies: instance.activeProfessors,
    needed: sumOf(instance.seats, ({ length }) => length),
    available: sumOf(instance.activeProfessors, (professor) => spares[professor].value),
  };
  // Where most of the staff is short, and all of it too, the plainer sum says it better.
  const isGeneral =
    whole.needed > whole.available && 2 * shortfall.supplies.length > whole.supplies.length;
  const { needs, supplies, needed, available } = isGeneral ? whole : shortfall;
  const seats = needs.map((seat) => instance.seats[seat]);
  const isEveryone = supplies.length > 1 && supplies.length === instance.activeProfessors.length;
  // What a professor can take in whole classes may itself follow from the classes denied to them.
  const roundsUnevenly = instance.seats.some(({ length }) => length !== seats[0].length);
  const hasIdleHand = supplies.some((professor) => hands[professor].step === 0);
  const narrowing = roundsUnevenly || hasIdleHand ? instance.seats : isEveryone ? [] : seats;
  yield obstacle(
    isEveryone ? 'staffFull' : 'groupFull',
    {
      classes: someOf(classNames(instance, seats.flat())),
      names: someOf(supplies.map((professor) => instance.owners[professor].name)),
      count: supplies.length,
      needed,
      available,
    },
    [
      ...supplies.flatMap((professor) => spares[professor].causes),
      ...narrowing.flatMap(([lesson]) => professors[lesson]?.causes ?? []),
    ],
  );
}

function* tooFewClasses(
  { instance, limits, professors }: Options,
  hands: Hand[],
): Iterable<Obstacle> {
  const shortfall = findShortfall(
    hands.map(({ fixed, seats, step }, professor) => {
      const owed = Math.max(0, limits.leastLessons[professor].value - fixed.length);
      return { amount: step === 0 ? owed : Math.ceil(owed / step) * step, options: seats };
    }),
    instance.seats.length,
    (seat) => instance.seats[seat].length,
  );
  if (!shortfall) return;
  const { needs, needed, available } = shortfall;
  const denied = instance.seats.flatMap(([lesson]) => {
    const choice = professors[lesson];
    return !choice || needs.every((one) => choice.values.includes(one)) ? [] : choice.causes;
  });
  const names = someOf(needs.map((professor) => instance.owners[professor].name));
  yield obstacle('tooFewClasses', { names, count: needs.length, needed, available }, [
    ...needs.flatMap((professor) => limits.leastLessons[professor].causes),
    ...denied,
  ]);
}

/** More classes than some professors may take, or fewer than they must. */
export function* staffing(options: Options): Iterable<Obstacle> {
  const hands = handsOf(options);
  yield* ownLimits(options, hands);
  yield* tooFewHands(options, hands);
  yield* tooFewClasses(options, hands);
}
