import { rangeOf } from './meetings';
import type { Week } from './week';

/** "Monday 14:00–16:00", for what starts at this position in the week and lasts so many periods. */
export function timeRangeOf(week: Week, position: number, duration = 1): string {
  const { length } = week.periods;
  const period = position % length;
  const range = rangeOf(week, { period, duration: Math.min(duration, length - period) });
  return `${week.days[Math.floor(position / length)].name} ${range}`;
}
