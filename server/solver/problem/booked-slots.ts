import { describeWeeks } from '@/domain/meetings';
import { groupBy } from '@/domain/names';
import { slotsDuring, timesOfSlots } from '@/domain/sharing/weekly-times';
import type { ClosedSlots } from '@/domain/timetable-view';
import type { Instance } from '../model/instance';

/** The slots that other departments take, each labelled with whose it is, and in which weeks. */
export function bookedSlotsOf({ problem: { week, elsewhere }, slots }: Instance): ClosedSlots[] {
  if (!elsewhere) return [];
  const slotTimes = timesOfSlots(week);
  return elsewhere.bookings.flatMap(({ of, id, by, why, times }) =>
    [...groupBy(times, ({ weeks }) => JSON.stringify(weeks)).values()].flatMap((alike) => {
      const [{ weeks }] = alike;
      const taken = new Set(alike.flatMap((time) => slotsDuring(slotTimes, time)));
      if (taken.size === 0) return [];
      const whose = { key: `sharing.whose.${why}`, values: { by } };
      return {
        scope: { of, ids: [id] },
        label: by,
        sentence:
          weeks === 'all'
            ? whose
            : { key: 'sharing.whoseInWeeks', values: { whose, weeks: describeWeeks(weeks) } },
        slots: [...taken].map((slot) => slots[slot]),
      };
    }),
  );
}
