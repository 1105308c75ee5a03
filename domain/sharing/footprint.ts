import type { Bookable } from '../booking';
import type { ClassWeeks } from '../class-weeks';
import type { Meeting } from '../meetings';
import type { Week } from '../week';

export interface Sitting extends Meeting {
  weeks: ClassWeeks;
}

/**
 * When a timetable takes each of its professors, rooms and student sets, and when each class meets: all that is
 * kept in memory of another department's term. The lists are of pairs, each with an id.
 */
export interface Footprint extends Record<Source, [string, Sitting[]][]> {
  week: Week;
  /** Each professor's weekly hours in this timetable alone. */
  hours: [string, number][];
}

export type Source = Bookable | 'classes';
