import { groupBy } from '@/domain/names';
import { hourTally, lessonTally } from './counting/hands';
import type { Options } from './counting/options';
import { sumOf } from './counting/shortfall';
import type { Staffing } from './staffing-program';

/**
 * Best fit decreasing, for a term too large for the exact assignment: the longest classes first,
 * each to whoever it fills best, of those under their least load if there are any. The
 * bound is the hours that the whole staff is short.
 */
export function staffGreedily(options: Options, canBeVacant: Set<string>): Staffing {
  const { instance, professors } = options;
  const tallies = [hourTally(options), lessonTally(options)];
  const [hours] = tallies;
  const left = tallies.map(({ hands }) => hands.map(({ spare }) => spare.value));
  const owed = tallies.map(({ hands }) => hands.map((hand) => hand.owed));
  const bound = Math.max(0, sumOf(hours.amounts, Number) - sumOf(left[0], Number));
  const classes = groupBy(
    instance.seats.keys(),
    (seat) => instance.lessons[instance.seats[seat][0]].classId,
  );
  const hoursOf = (seats: number[]): number => sumOf(seats, (seat) => hours.amounts[seat]);
  const inOrder = [...classes].sort(
    ([oneId, one], [otherId, other]) =>
      Number(canBeVacant.has(oneId)) - Number(canBeVacant.has(otherId)) ||
      hoursOf(other) - hoursOf(one),
  );
  const isTaken = (seat: number): boolean => {
    const able = (professors[instance.seats[seat][0]]?.values ?? []).filter((professor) =>
      tallies.every(({ amounts }, measure) => amounts[seat] <= left[measure][professor]),
    );
    if (able.length === 0) return false;
    const owing = able.filter((professor) => owed.some((some) => some[professor] > 0));
    const taker = (owing.length > 0 ? owing : able).reduce((best, one) =>
      left[0][one] < left[0][best] ? one : best,
    );
    tallies.forEach(({ amounts }, measure) => {
      left[measure][taker] -= amounts[seat];
      owed[measure][taker] -= amounts[seat];
    });
    return true;
  };
  const classIds = inOrder.flatMap(([classId, seats]) => (seats.every(isTaken) ? [] : classId));
  return { bound, classIds: classIds.every((id) => canBeVacant.has(id)) ? classIds : undefined };
}
