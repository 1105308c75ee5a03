import { weekSchema } from '@/domain/week';

/** Monday to Friday, with periods such as "08:00-10:00 10:00-12:00". Their ids are p0, p1… unless given. */
export function weekOf(times, ids = []) {
  return weekSchema.parse({
    days: ['mon', 'tue', 'wed', 'thu', 'fri'].map((id) => ({ id, name: id })),
    periods: times.split(' ').map((range, position) => {
      const [startsAt, endsAt] = range.split('-');
      return { id: ids[position] ?? `p${position}`, name: startsAt, startsAt, endsAt };
    }),
  });
}
