import type { Problem } from '@/domain/problem';
import { describeWeeks } from '@/domain/meetings';
import { groupBy } from '@/domain/names';
import { slotsAt } from '@/domain/sharing/weekly-times';
import type { ClosedSlots } from '@/domain/timetable-view';

/** The slots that other departments take, each labelled with whose it is, and in which weeks. */
export function bookedSlotsOf({ week, elsewhere }: Problem): ClosedSlots[] {
  return (elsewhere?.bookings ?? [])
    .flatMap(({ of, id, by, why, times }) =>
      [...groupBy(times, ({ weeks }) => JSON.stringify(weeks)).values()].map(
        (alike): ClosedSlots => {
          const [{ weeks }] = alike;
          const whose = { key: `sharing.whose.${why}`, values: { by } };
          return {
            scope: { of, ids: [id] },
            label: by,
            sentence:
              weeks === 'all'
                ? whose
                : { key: 'sharing.whoseInWeeks', values: { whose, weeks: describeWeeks(weeks) } },
            slots: slotsAt(week, alike),
          };
        },
      ),
    )
    .filter(({ slots }) => slots.length > 0);
}
