import { readdirSync } from 'node:fs';
import { hoursOf } from '@/domain/clock';
import { fixture, fixturePath } from './fixtures';

const NAMES = readdirSync(fixturePath('sheets/as-found'));

/** The sheets with these numbers, such as 04 and 04b, as `{ name: content }`. */
export function asFound(numbers) {
  const names = numbers
    .split(' ')
    .map((number) => NAMES.find((name) => name.startsWith(`${number}-`)));
  return Object.fromEntries(names.map((name) => [name, fixture(`sheets/as-found/${name}`)]));
}

/** What a term and its timetable come to. A meeting is a class on a day. */
export function figuresOf({ problem, timetable }) {
  const { subjects, classes, professors, rooms, studentSets, week } = problem;
  const lessons = problem.lessons.filter(({ active }) => active);
  const classOf = new Map(lessons.map(({ id, classId }) => [id, classId]));
  const placed = timetable?.placements.filter(({ start }) => start) ?? [];
  const hoursIn = (some) =>
    some.reduce((sum, { duration }) => sum + duration * hoursOf(week.periods[0]), 0);
  const lessonsOf = classes.map(({ id }) => lessons.filter(({ classId }) => classId === id));
  return {
    ...Object.fromEntries(
      Object.entries({ subjects, classes, professors, rooms, studentSets, lessons }).map(
        ([list, { length }]) => [list, length],
      ),
    ),
    meetings: new Set(placed.map(({ lessonId, start }) => `${classOf.get(lessonId)} ${start.day}`))
      .size,
    hours: hoursIn(lessons),
    eachHours: lessonsOf.map(hoursIn),
    splits: lessonsOf.map((own) => own.map(({ duration }) => duration).join('+')),
    fixed: lessonsOf.map(([{ fixedProfessorIds }]) => fixedProfessorIds.length),
    codes: subjects.map(({ code }) => code),
    seats: rooms.map(({ capacity }) => capacity),
    buildings: new Set(rooms.map(({ building }) => building)).size,
    preferences: professors.flatMap(({ preferences }) => preferences).length,
  };
}

const NIGHTS = {
  classes: 5,
  professors: 3,
  meetings: 9,
  splits: ['2+2', '2+2', '2+2', '2+2', '4'],
};

/** Each sample's right values; and for a timetable, who clashes in it. */
export const RIGHT_VALUES = [
  [
    '01',
    {
      subjects: 5,
      classes: 6,
      professors: 4,
      rooms: 2,
      meetings: 11,
      splits: ['2+2', '2+2', '2+2', '4', '2+2+2', '2'],
    },
    [],
  ],
  ['02', NIGHTS, []],
  ['02b 02', NIGHTS, []],
  ['03', { eachHours: [4, 2, 6, 4, 2] }],
  ['04', { professors: 3, eachHours: [4, 2, 4, 6, 4] }],
  ['04 04b', { professors: 3, meetings: 10 }, ['BEATRIZ LACERDA NOVAIS']],
  ['05', { classes: 4, professors: 3, fixed: [2, 1, 1, 1] }],
  ['06 06b', { professors: 3, fixed: [2, 1, 1, 2, 1] }, ['Tadeu']],
  ['07', { subjects: 5, classes: 6, professors: 3, rooms: 3, meetings: 11 }, []],
  ['08', { subjects: 4, classes: 5, professors: 3, rooms: 2, meetings: 9 }, []],
  [
    '09',
    { codes: ['71001', '71002', '71003', '71004'], classes: 5, rooms: 2, meetings: 7, hours: 20 },
  ],
  ['10', { subjects: 2, professors: 2, meetings: 4, splits: ['2+1', '2', '2'] }, []],
  ['11', { rooms: 5 }],
  ['11b', { rooms: 5 }],
  ['12', { seats: [45, 30, 60, 25], buildings: 2 }],
  ['13', { seats: [40, 35, 60, 120, 25] }],
  ['14', { codes: ['QUI10', 'QUI21', 'QUI22', 'QUI35', 'QUI40'], classes: 9 }],
  ['15', { professors: 5, preferences: 12 }],
  ['14 15', { subjects: 5, professors: 5, preferences: 12 }],
  ['16', { professors: 2, preferences: 6 }],
  ['17', { classes: 5, professors: 3 }],
  ['18', { classes: 5, professors: 3, meetings: 7, hours: 16 }, []],
  ['19', { classes: 4, meetings: 6, hours: 14 }],
  ['20', { subjects: 5, classes: 5, professors: 3 }],
  ['21', { studentSets: 1, classes: 6 }],
  ['22', { classes: 6, professors: 3, fixed: [0, 0, 0, 1, 1, 1] }],
  ['23b 23', { meetings: 5, eachHours: [4, 4, 2, 4] }, ['Valter Simas']],
  ['24 24b', { meetings: 9 }, []],
  ['25', { classes: 3, splits: ['2+1', '2+1', '1+1'] }],
];
