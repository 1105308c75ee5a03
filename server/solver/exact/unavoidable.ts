import { groupBy } from '@/domain/names';
import { LEVELS, UNANSWERED_LEVEL } from '@/domain/professor';
import type { Sentence } from '@/domain/sentence';
import { someOf } from '../rules/wording';
import type { Choices } from './choices';
import type { Prices } from './prices';

interface CheapestSeat {
  subject: number;
  level: number;
  cost: number;
}

/** Each seat as it would be with whoever wants it most, however many classes that gave them. */
export function cheapestSeats(
  { instance, level: price }: Prices,
  choices: Choices,
): CheapestSeat[] {
  return instance.seats.flatMap((seat, position) => {
    const levels = new Set(
      choices.professors[position].map((one) => instance.levelOf(one, seat[0])),
    );
    const level = Math.min(...levels);
    return levels.size === 0
      ? []
      : { subject: instance.subjectOf[seat[0]], level, cost: price * seat.length * level };
  });
}

/** The subjects that nobody wants, and what they cost in every timetable; the least wanted first. */
export function describeUnwanted(prices: Prices, choices: Choices): Sentence[] {
  const { subjects } = prices.instance.problem;
  const unwanted = cheapestSeats(prices, choices).filter(
    ({ level, cost }) => level >= LEVELS.indexOf(UNANSWERED_LEVEL) && cost > 0,
  );
  return [...groupBy(unwanted, ({ level }) => level)]
    .sort(([one], [other]) => other - one)
    .map(([level, seats]) => {
      const names = [...new Set(seats.map(({ subject }) => subjects[subject].name))];
      const cost = seats.reduce((sum, seat) => sum + seat.cost, 0);
      return {
        key: 'proof.unwanted',
        values: {
          cost,
          subjects: someOf(names),
          count: names.length,
          level: { key: `levels.${LEVELS[level]}` },
        },
      };
    });
}
