import type { BookedTime, WeeklyTime } from '../booking';
import { groupBy } from '../names';
import type { Sentence } from '../sentence';
import { describeTime } from '../sharing/describe-times';
import { studentsOf, type Wish } from './request';
import { liesWithin } from './times';

/** One for each time of day, with the days that share it: "Tue/Thu 08:00–10:00". */
export function listTimes(times: (WeeklyTime | BookedTime)[]): Sentence[] {
  const alike = groupBy(times, (time) =>
    JSON.stringify([time.startsAt, time.endsAt, 'weeks' in time && time.weeks]),
  );
  return [...alike.values()].map((some) => {
    const { key, values } = describeTime(some[0]);
    const day = some
      .map(({ weekday }): Sentence => ({ key: `weekdayAbbreviations.${weekday}` }))
      .reduce((earlier, last) => ({ key: 'requests.days', values: { earlier, last } }));
    return { key, values: { ...values, day } };
  });
}

export function describeWish(wish: Wish): Sentence {
  const { hours, seats } = wish;
  return { key: 'requests.wish', values: { hours, seats, students: studentsOf(wish) } };
}

export function describeTimes(
  as: 'wanted' | 'offered' | 'agreed' | 'published' | 'before',
  times: (WeeklyTime | BookedTime)[],
): Sentence {
  return { key: `requests.times.${as}`, values: { times: listTimes(times) } };
}

/** A warning, if the class was published outside what was agreed. */
export function describeStrays(published: BookedTime[], agreed: WeeklyTime[]): Sentence[] {
  const times = listTimes(published.filter((time) => !liesWithin(time, agreed)));
  return times.length > 0 ? [{ key: 'requests.times.outside', values: { times } }] : [];
}
