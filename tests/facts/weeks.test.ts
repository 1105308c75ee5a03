import { expect, test } from 'vitest';
import { TermCalendar } from '@/domain/class-weeks';
import { weekSchema } from '@/domain/week';
import { assessFacts, CLOCK_WEEK, factFindings } from '../support/facts';
import { refusal } from '../support/terms';

const dates = { startsOn: '2027-03-03', endsOn: '2027-06-18' };
const until = [{ from: '2027-03-01', to: '2027-04-21' }];
const after = [{ from: '2027-04-22', to: '2027-06-30' }];
const rooms = [{ id: 'Hall', name: 'Hall' }];

function scoreOf(places, weeks, rules = []) {
  const classes = Object.fromEntries(
    Object.keys(places).map((id, position) => [id, { weeks: weeks[position] }]),
  );
  const lessons = Object.fromEntries(
    Object.keys(places).map((id) => [id, { studentSetIds: ['Green'] }]),
  );
  return assessFacts(places, { ...dates, classes, lessons, rooms, rules }).score;
}

test.for([
  [['first-half', 'second-half'], 0],
  [['odd', 'even'], 0],
  [[until, after], 0],
  [['odd', 'first-half'], 3],
  [['all', 'even'], 3],
  [['all', 'all'], 3],
  [['all', 'odd', 'even'], 3],
  [['odd', 'even', 'first-half', 'second-half'], 3],
])('%j in one slot, with one professor, set and room, clash %d times', ([weeks, clashes]) => {
  const places = Object.fromEntries(
    weeks.map((_, position) => ['ABCD'[position], 'Mon 1 Ana Hall']),
  );
  expect(scoreOf(places, weeks).essential).toBe(clashes);
});

test('a rule on someone’s week counts their worst span, once', () => {
  const rules = [{ kind: 'max-days', scope: { of: 'professors' }, params: { days: 1 } }];
  const places = { A: 'Mon 1 Ana', B: 'Tue 1 Ana', C: 'Wed 1 Bia' };
  expect(scoreOf(places, ['first-half', 'second-half', 'odd'], rules).desirable).toBe(0);
  expect(scoreOf(places, ['all', 'all', 'all'], rules).desirable).toBe(1);
  expect(scoreOf(places, ['all', 'all', 'odd'], rules).desirable).toBe(1);
  expect(scoreOf(places, ['all', 'even', 'first-half'], rules).desirable).toBe(1);
});

test('weeks are counted from the one that holds the first day, and dates by the days taught', () => {
  const calendar = new TermCalendar({ ...dates, week: weekSchema.parse(CLOCK_WEEK), classes: [] });
  expect(
    ['2027-03-05', '2027-03-08', '2027-03-15'].map((date) => calendar.meetsOn('odd', date)),
  ).toEqual([true, false, true]);
  expect(['2027-04-23', '2027-04-26'].map((date) => calendar.meetsOn('first-half', date))).toEqual([
    true,
    false,
  ]);
  expect(calendar.shareOf(until)).toBe(36 / 78);
  expect(calendar.spansOf(['first-half', 'second-half', 'odd', 'even']).count).toBe(4);
});

test('with more ranges of dates than spans, classes that meet are never taken for apart', () => {
  const calendar = new TermCalendar({ ...dates, week: weekSchema.parse(CLOCK_WEEK), classes: [] });
  const date = (day) => new Date(Date.UTC(2027, 2, 3 + day)).toISOString().slice(0, 10);
  const ranges = Array.from({ length: 90 }, (_, day) => [{ from: date(day), to: date(day + 7) }]);
  const { count, masks } = calendar.spansOf(ranges);
  expect(count).toBeLessThanOrEqual(30);
  expect(masks.slice(4).filter((mask, position) => (mask & masks[position]) === 0)).toEqual([]);
  expect(masks[0] & masks[89]).toBe(0);
});

test('dates outside the term are refused', () => {
  expect(
    refusal(() => scoreOf({ A: 'Mon 1 Ana' }, [[{ from: '2026-03-01', to: '2026-04-01' }]])),
  ).toContain('None of the class’s dates');
});

test('a clash with a set to avoid costs, in the weeks that meet', () => {
  const classes = { A: { avoidedSetIds: ['Year'], weeks: 'odd' }, C: { weeks: 'even' } };
  const lessons = {
    A: { duration: 2 },
    B: { studentSetIds: ['Red'] },
    C: { studentSetIds: ['Blue'] },
    D: { studentSetIds: ['Green'] },
  };
  const places = { A: 'Mon 1 Ana', B: 'Mon 2 Bia', C: 'Mon 1 Bia', D: 'Mon 1 Caio' };
  expect(factFindings(places, { classes, lessons })).toEqual([
    [
      1,
      'A, Mon 08:00–10:00, clashes with B, Mon 09:00–10:00, though students of Year may want both.',
    ],
  ]);
  expect(assessFacts(places, { classes, lessons }).score).toMatchObject({
    feasible: true,
    important: 1,
  });
});
