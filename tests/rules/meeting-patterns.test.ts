import { expect, test } from 'vitest';
import { withFacts } from '../support/facts';
import { findings, slot } from '../support/terms';

const ruleOf = (patterns) => ({
  kind: 'meeting-patterns',
  scope: { of: 'classes' },
  params: { patterns },
});

function found(
  starts,
  {
    patterns = [
      [1, 3],
      [2, 4],
      [1, 3, 5],
    ],
    lesson = {},
  } = {},
) {
  const places = Object.fromEntries(
    starts.map((start, position) => [`A${position}`, `${start} Ana`]),
  );
  const lessons = Object.fromEntries(
    Object.keys(places).map((id) => [id, { duration: 2, ...lesson }]),
  );
  return findings(ruleOf(patterns), places, { ...withFacts(places), lessons });
}

test.for([[['Mon 1', 'Wed 1']], [['Thu 7', 'Tue 7']], [['Mon 3', 'Wed 3', 'Fri 3']], [['Fri 5']]])(
  '%s keeps it',
  ([starts]) => {
    expect(found(starts)).toEqual([]);
  },
);

test('counts other days, another time, and a start in the middle of a block', () => {
  expect(found(['Mon 1', 'Fri 1'])).toEqual([
    [
      1,
      'A (1/2), Mon 08:00–10:00, and A (2/2), Fri 08:00–10:00, follow none of the department’s meeting patterns.',
    ],
  ]);
  expect(found(['Mon 1', 'Fri 3']).map(([count]) => count)).toEqual([2]);
  expect(found(['Tue 6'])).toEqual([
    [1, 'A, on Tue 15:00–17:00, starts in the middle of a block.'],
  ]);
});

test('days that suit each other in pairs must still be one pattern', () => {
  const patterns = [
    [1, 2, 4],
    [2, 3, 5],
    [1, 3, 4],
  ];
  expect(found(['Mon 1', 'Tue 1', 'Wed 1'], { patterns })).toEqual([
    [1, 'The days of A (1/3), A (2/3), and A (3/3) are none of the department’s meeting patterns.'],
  ]);
});

test('with no pattern for so many lessons, they only need different days', () => {
  expect(found(['Mon 1', 'Tue 1', 'Wed 1', 'Thu 1'])).toEqual([]);
  expect(found(['Mon 1', 'Tue 1', 'Wed 1', 'Wed 1']).map(([count]) => count)).toEqual([1]);
});

test('a class with a fixed time is left alone', () => {
  expect(found(['Tue 6'], { lesson: { fixedStart: slot('Tue 6') } })).toEqual([]);
});
