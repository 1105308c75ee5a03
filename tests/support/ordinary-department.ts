import { departmentExample } from '@/server/presets/department-example';
import { say, solveInMoves } from './terms';

export const department = departmentExample(say);

let solved;

/** A feasible timetable of the second example. */
export function departmentTimetable() {
  solved ??= solveInMoves(department, 100_000);
  if (!solved.score.feasible) throw new Error('The second example was not solved.');
  return solved.timetable;
}

export const HANDOUT = {
  selection: {},
  locale: 'en',
  timeZone: 'UTC',
  captions: [],
  calendarId: 'term',
  sequence: 1,
};
