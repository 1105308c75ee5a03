import type { Problem } from '@/domain/problem';

/** An entry of a cost table, with its share of the domains and the agendas. */
const BYTES_AN_ENTRY = 40;

/** About what one thread's tables will take. They lie outside the heap, where no limit of V8's holds. */
export function tableMegabytes({ week, lessons, professors, studentSets, rooms }: Problem): number {
  const slots = week.days.length * week.periods.length;
  const owners = professors.length + studentSets.length + rooms.length;
  return (
    (BYTES_AN_ENTRY * ((lessons.length + owners) * slots + lessons.length * rooms.length)) / 1e6
  );
}
