import type { BookedTime, WeeklyTime } from '../booking';
import type { Sentence } from '../sentence';
import { describeTime } from '../sharing/describe-times';
import { studentsOf, type Wish } from './request';
import { liesWithin } from './times';

export function describeWish(wish: Wish): Sentence {
  const { hours, seats } = wish;
  return { key: 'requests.wish', values: { hours, seats, students: studentsOf(wish) } };
}

export function describeTimes(
  as: 'wanted' | 'offered' | 'agreed' | 'published' | 'before',
  times: (WeeklyTime | BookedTime)[],
): Sentence {
  return { key: `requests.times.${as}`, values: { times: times.map(describeTime) } };
}

/** A warning, if the class was published outside what was agreed. */
export function describeStrays(published: BookedTime[], agreed: WeeklyTime[]): Sentence[] {
  const times = published.filter((time) => !liesWithin(time, agreed)).map(describeTime);
  return times.length > 0 ? [{ key: 'requests.times.outside', values: { times } }] : [];
}
