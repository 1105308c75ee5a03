import type { SentenceValue } from '@/domain/sentence';
import { namingHoursElsewhere } from '@/server/solver/facts/hour-limits';
import { classNames, someOf } from '@/server/solver/rules/wording';
import { hourTally, lessonTally, type Tally } from './hands';
import { type Obstacle, obstacle } from './obstacle';
import type { Options } from './options';
import { findShortfall, type Shortfall, sumOf } from './shortfall';
import { windowsOf } from './windows';

/** Each measure has its own messages. Figures are given in the tally's counts. */
function told(
  { measure, unit }: Tally,
  name: string,
  figures: Record<string, number>,
  values: Record<string, SentenceValue>,
  causes: Obstacle['causes'],
): Obstacle {
  const shown = Object.entries(figures).map(([figure, count]) => [figure, count / unit] as const);
  const key = measure === 'hours' ? `hours.${name}` : name;
  return obstacle(key, { ...values, ...Object.fromEntries(shown) }, causes);
}

function* ownLimits({ instance }: Options, tally: Tally): Iterable<Obstacle> {
  for (const [professor, { fixed, least, most }] of tally.hands.entries()) {
    const { id, name } = instance.owners[professor];
    if (fixed > most.value) {
      const found = told(tally, 'overloaded', { fixed, most: most.value }, { name }, most.causes);
      yield tally.measure === 'hours'
        ? { ...found, sentence: namingHoursElsewhere(instance.problem, id, found.sentence) }
        : found;
    } else if (least.value > most.value)
      yield told(tally, 'limitsCross', { least: least.value, most: most.value }, { name }, [
        ...least.causes,
        ...most.causes,
      ]);
  }
}

function sumsOf({ amounts, hands }: Tally, needs: number[], supplies: number[]): Shortfall {
  return {
    needs,
    supplies,
    needed: sumOf(needs, (seat) => amounts[seat]),
    available: sumOf(supplies, (professor) => hands[professor].spare.value),
  };
}

/** A shift whose classes, all together, are more than those who can take any of them may teach. */
function shortShift(options: Options, tally: Tally): (Shortfall & { part: string }) | undefined {
  const { instance, professors } = options;
  const slotsOf = instance.seats.map((seat) => seat.flatMap((lesson) => options.slotsOf(lesson)));
  return instance
    .remember(windowsOf)
    .map(({ part, slots }) => {
      const needs = [...slotsOf.keys()].filter((seat) =>
        slotsOf[seat].every((one) => slots.has(one)),
      );
      const able = needs.flatMap((seat) => professors[instance.seats[seat][0]]?.values ?? []);
      return { part, ...sumsOf(tally, needs, [...new Set(able)]) };
    })
    .find(({ needs, needed, available }) => needs.length > 1 && needed > available);
}

function* tooFewHands(options: Options, tally: Tally): Iterable<Obstacle> {
  const { instance, professors } = options;
  const { amounts, hands, measure } = tally;
  const shortfall = findShortfall(
    instance.seats.map(([lesson], seat) => ({
      amount: amounts[seat],
      options: professors[lesson]?.values ?? [],
    })),
    hands.length,
    (professor) => hands[professor].spare.value,
  );
  if (!shortfall) return;
  const whole = sumsOf(tally, [...instance.seats.keys()], instance.activeProfessors);
  // Where most of the staff is short, and all of it too, the plainer sum says it better.
  const isGeneral =
    whole.needed > whole.available && 2 * shortfall.supplies.length > whole.supplies.length;
  const shift = measure === 'hours' && !isGeneral ? shortShift(options, tally) : undefined;
  const { needs, supplies, needed, available } = isGeneral ? whole : (shift ?? shortfall);
  const seats = needs.map((seat) => instance.seats[seat]);
  const isEveryone = supplies.length > 1 && supplies.length === instance.activeProfessors.length;
  // What a professor can take in whole classes may itself follow from the classes denied to them.
  const roundsUnevenly = amounts.some((amount) => amount !== amounts[0]);
  const hasIdleHand = supplies.some((professor) => hands[professor].step === 0);
  const narrowing = roundsUnevenly || hasIdleHand ? instance.seats : isEveryone ? [] : seats;
  yield told(
    tally,
    shift ? 'shiftFull' : isEveryone ? 'staffFull' : 'groupFull',
    { needed, available },
    {
      classes: someOf(classNames(instance, seats.flat())),
      names: someOf(supplies.map((professor) => instance.owners[professor].name)),
      count: supplies.length,
      ...(shift && { part: shift.part }),
    },
    [
      ...supplies.flatMap((professor) => hands[professor].spare.causes),
      ...narrowing.flatMap(([lesson]) => professors[lesson]?.causes ?? []),
    ],
  );
}

function* tooFewClasses({ instance, professors }: Options, tally: Tally): Iterable<Obstacle> {
  const { amounts, hands } = tally;
  const shortfall = findShortfall(
    hands.map(({ owed, seats }) => ({ amount: owed, options: seats })),
    amounts.length,
    (seat) => amounts[seat],
  );
  if (!shortfall) return;
  const { needs, needed, available } = shortfall;
  const denied = instance.seats.flatMap(([lesson]) => {
    const choice = professors[lesson];
    return !choice || needs.every((one) => choice.values.includes(one)) ? [] : choice.causes;
  });
  const names = someOf(needs.map((professor) => instance.owners[professor].name));
  yield told(tally, 'tooFewClasses', { needed, available }, { names, count: needs.length }, [
    ...needs.flatMap((professor) => hands[professor].least.causes),
    ...denied,
  ]);
}

/** More classes than some professors may take, or fewer than they must: in hours, and in lessons. */
export function* staffing(options: Options): Iterable<Obstacle> {
  const countsHours = options.model.rules.some(({ rule }) =>
    /^(most|least)-hours$/.test(rule.kind),
  );
  for (const tally of [...(countsHours ? [hourTally(options)] : []), lessonTally(options)]) {
    yield* ownLimits(options, tally);
    yield* tooFewHands(options, tally);
    yield* tooFewClasses(options, tally);
  }
}
