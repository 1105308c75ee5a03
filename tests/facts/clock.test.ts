import { expect, test } from 'vitest';
import { blockStarts, lessonsFilling } from '@/domain/clock';
import { weekSchema } from '@/domain/week';
import { CLOCK_WEEK, factFindings } from '../support/facts';
import { slot } from '../support/terms';

const long = { A: { duration: 2 }, B: { duration: 2 }, C: { duration: 2 } };
const places = { A: 'Mon 4 Ana', B: 'Tue 8 Ana', C: 'Wed 3 Ana' };
const weekWith = (change) => ({
  ...CLOCK_WEEK,
  periods: CLOCK_WEEK.periods.map((period) => ({ ...period, ...change })),
});

test('no lesson spans lunch or two shifts', () => {
  expect(factFindings(places, { lessons: long })).toEqual([
    [1, 'A, on Mon 11:00–15:00, runs across lunch or into another shift.'],
    [1, 'B, on Tue 17:00–19:20, runs across lunch or into another shift.'],
  ]);
});

test('in a week that names no shifts only lunch ends a lesson, unless its period says that it runs on', () => {
  expect(factFindings(places, { lessons: long, week: weekWith({ shift: null }) })).toHaveLength(1);
  expect(factFindings(places, { lessons: long, week: weekWith({ runsOn: true }) })).toEqual([]);
});

test('people keep to their shifts, and a subset to its parent’s', () => {
  const studentSets = [
    { id: 'Year', name: 'Year', subsetIds: ['Red', 'Blue'], shifts: ['night'] },
    { id: 'Red', name: 'Red' },
    { id: 'Blue', name: 'Blue', shifts: ['morning'] },
  ];
  const lessons = { A: { studentSetIds: ['Red'] }, B: { studentSetIds: ['Blue'] } };
  const professors = { Ana: { shifts: ['morning', 'afternoon'] } };
  expect(
    factFindings(
      { A: 'Mon 1 Ana', B: 'Mon 2 Ana', C: 'Mon 9 Ana' },
      { studentSets, lessons, professors },
    ),
  ).toEqual([
    [1, 'C is on Mon 18:30–19:20, outside the shifts of Prof. Ana.'],
    [1, 'A is on Mon 08:00–09:00, outside the shift of Red.'],
  ]);
});

test('a fixed time holds', () => {
  const lessons = { A: { fixedStart: slot('Mon 1') }, B: { fixedStart: slot('Mon 2') } };
  expect(factFindings({ A: 'Tue 1 Ana', B: 'Mon 2 Ana' }, { lessons })).toEqual([
    [1, 'A is on Tue 08:00–09:00; its fixed time is Mon 08:00–09:00.'],
  ]);
});

test('painted slots become a lesson for each run that a lesson may span', () => {
  const painted = ['Wed 1', 'Mon 5', 'Mon 4', 'Mon 3', 'Mon 10', 'Tue 1'].map(slot);
  expect(lessonsFilling(weekSchema.parse(CLOCK_WEEK), painted)).toEqual(
    Object.entries({ 'Mon 3': 2, 'Mon 5': 1, 'Mon 10': 1, 'Tue 1': 1, 'Wed 1': 1 }).map(
      ([start, duration]) => ({ start: slot(start), duration }),
    ),
  );
});

test('blocks are two hours from the start of a shift, or from a period that is said to start one', () => {
  const week = weekSchema.parse(CLOCK_WEEK);
  expect(blockStarts(week).map(Number).join('')).toBe('1010101010');
  Object.assign(week.periods[4], { startsBlock: false });
  expect(blockStarts(week).map(Number).join('')).toBe('1010010110');
});
