import { expect, test } from 'vitest';
import { blockStarts, hoursOf, runsOn } from '@/domain/clock';
import { READY_WEEKS, readyWeek } from '@/domain/ready-weeks';
import { guessSigaaSlots, Sigaa } from '@/domain/sigaa';
import { weekOf } from '../support/weeks';
import { say } from '../support/terms';

test.for([
  ['ufrrj', '2T23', '14:00', '16:00'],
  ['ufrrj', '6T1234', '13:00', '17:00'],
  ['unb', '2T23', '14:00', '15:50'],
  ['unb', '7M12', '08:00', '09:50'],
  ['unb', '3N34', '20:50', '22:30'],
  ['ufrn', '2M34', '08:55', '10:35'],
  ['ufrn', '4N12', '18:45', '20:25'],
  ['hourly', '2T23', '14:00', '16:00'],
  ['thesis', '2T23', '14:00', '16:00'],
])('in the week %s, %s is from %s to %s', ([name, code, from, to]) => {
  const week = readyWeek(name, say);
  const periods = new Sigaa(week, [])
    .slotsOf(code)
    .map(({ period }) => week.periods.find(({ id }) => id === period));
  expect([periods[0].startsAt, periods.at(-1).endsAt]).toEqual([from, to]);
});

test.for([
  ['hourly', '08:00 10:00 14:00 16:00 18:00 20:00'],
  ['thesis', '08:00 10:00 14:00 16:00'],
  ['ufrrj', '08:00 10:00 14:00 16:00 18:00 20:00'],
  ['unb', '08:00 10:00 14:00 16:00 19:00 20:50'],
  ['ufrn', '07:00 08:55 10:50 13:00 14:55 16:50 18:45 20:35'],
])('in the week %s, blocks start at %s and no lesson leaves its shift', ([name, starts]) => {
  const week = readyWeek(name, say);
  const isStart = blockStarts(week);
  const { periods } = week;
  expect(periods.flatMap(({ startsAt }, at) => (isStart[at] ? startsAt : [])).join(' ')).toBe(
    starts,
  );
  expect(periods.map((_, at) => runsOn(week, at))).toEqual(
    periods.map(({ shift }, at) => shift === periods[at + 1]?.shift),
  );
  expect(new Set(periods.map(hoursOf))).toEqual(new Set([name === 'thesis' ? 2 : 1]));
});

test('only a university’s own table gives codes that are no guess', () => {
  expect(READY_WEEKS.filter((name) => new Sigaa(readyWeek(name, say), []).isGuess([0, 1]))).toEqual(
    ['hourly', 'thesis'],
  );
});

test.for([
  ['08:00-10:00 10:00-12:00 14:00-16:00 16:00-18:00 19:00-21:00', 'M12 M34 T23 T45 N12'],
  ['11:00-12:00 12:00-13:00 13:00-14:00 14:00-15:00', 'M1 M2 T1 T2'],
  ['12:00-14:00 14:00-16:00', 'T1 T23'],
  ['13:00-13:50 13:50-14:40 14:55-15:45 15:45-16:35', 'T1 T2 T3 T4'],
  ['16:00-18:00', 'T45'],
])('%s are guessed to be %s', ([times, codes]) => {
  expect(guessSigaaSlots(weekOf(times), new Set()).join(' ')).toBe(codes);
});

test('a block starts after a break that is a period of its own', () => {
  const week = weekOf('18:00-18:30 18:30-19:20 19:20-20:10 20:30-21:20 21:20-22:10');
  expect(blockStarts(week, new Set(['p0'])).slice(1)).toEqual([true, false, true, false]);
});
