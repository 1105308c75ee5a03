import { randomId } from '@/components/app/random-id';
import { blankPeriod } from '@/domain/blanks';
import { minutesOf, shiftOf } from '@/domain/clock';
import type { Period, Week } from '@/domain/week';
import { weekdaysOf } from '@/domain/weekdays';

const DAY_MINUTES = 24 * 60;

function clockOf(minutes: number): string | null {
  const parts = [Math.floor(minutes / 60), minutes % 60];
  return minutes < DAY_MINUTES
    ? parts.map((part) => String(part).padStart(2, '0')).join(':')
    : null;
}

/** A name or a shift that went with the old start goes with the new one. A code of another shift is dropped. */
export function withStart(period: Period, startsAt: string | null): Period {
  const byClock = (start: string | null): Period['shift'] =>
    shiftOf({ shift: null, startsAt: start });
  const followsClock =
    period.shift !== null && [period.shift, null].includes(byClock(period.startsAt));
  const shift = followsClock ? (byClock(startsAt) ?? period.shift) : period.shift;
  const leavesShift = shiftOf({ shift, startsAt }) !== shiftOf(period);
  return {
    ...period,
    startsAt,
    name: period.name === (period.startsAt ?? '') ? (startsAt ?? '') : period.name,
    shift,
    sigaa: leavesShift ? null : period.sigaa,
  };
}

/** One as long as the last, straight after it. */
export function periodAfter({ startsAt, endsAt, shift }: Period): Period {
  return {
    ...blankPeriod(),
    id: randomId(),
    name: endsAt ?? '',
    startsAt: endsAt,
    endsAt:
      startsAt && endsAt && startsAt < endsAt
        ? clockOf(2 * minutesOf(endsAt) - minutesOf(startsAt))
        : null,
    shift: shift && (shiftOf({ shift: null, startsAt: endsAt }) ?? shift),
  };
}

/** The days of a ready week, each as the term has it already if it does, so that nothing on that day is lost. */
export function daysLike(ready: Week, current: Week): Week['days'] {
  const known = weekdaysOf(current);
  return weekdaysOf(ready).map((weekday, position) => {
    const day = ready.days[position];
    if (known.includes(weekday)) return current.days[known.indexOf(weekday)];
    return current.days.some(({ id }) => id === day.id) ? { ...day, id: randomId() } : day;
  });
}
