import { BOOKABLE, BOOKING_CAUSES } from '@/domain/booking';
import { Random } from '@/server/solver/search/random';

/** Bookings of a term's people and rooms, some of them off its own clock, and hours taught elsewhere. */
export function randomBookings(term, seed, weeks) {
  const random = new Random(seed, 3);
  const one = (items) => items[random.below(items.length)];
  const some = (items, chance) => items.filter(() => random.chance(chance));
  const time = () => {
    const hour = 10 + random.below(4);
    return {
      weekday: 1 + random.below(term.week.days.length),
      startsAt: `${hour}:${one(['00', '30'])}`,
      endsAt: `${hour + 1}:${one(['00', '20'])}`,
      weeks: one(weeks),
    };
  };
  return {
    bookings: BOOKABLE.flatMap((of) =>
      some(term[of], 0.3).map(({ id }) => ({
        of,
        id,
        by: 'Physics',
        why: one(of === 'rooms' ? BOOKING_CAUSES : ['published', 'held']),
        times: [time(), ...some([time()], 0.5)],
      })),
    ),
    hours: some(term.professors, 0.15).map(({ id }) => ({
      professorId: id,
      by: 'Physics',
      hours: one([0.5, 1]),
    })),
  };
}
