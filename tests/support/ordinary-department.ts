import { departmentExample } from '@/server/presets/department-example';
import { fixture } from './fixtures';
import { say } from './terms';

/** The second example, and a feasible timetable of it. */
export const department = departmentExample(say);
export const { timetable } = JSON.parse(fixture('department-timetable.json'));

export const HANDOUT = {
  selection: {},
  locale: 'en',
  timeZone: 'UTC',
  captions: [],
  calendarId: 'term',
  sequence: 1,
};
