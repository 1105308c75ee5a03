import type { BookedTime, WeeklyTime } from '../booking';
import { describeWeeks } from '../meetings';
import type { Sentence } from '../sentence';

export function describeTime(time: WeeklyTime | BookedTime): Sentence {
  const { weekday, startsAt, endsAt } = time;
  const values = { day: { key: `weekdayAbbreviations.${weekday}` }, startsAt, endsAt };
  return 'weeks' in time && time.weeks !== 'all'
    ? { key: 'sharing.timeInWeeks', values: { ...values, weeks: describeWeeks(time.weeks) } }
    : { key: 'sharing.time', values };
}
