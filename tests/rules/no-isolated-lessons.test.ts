import { expect, test } from 'vitest';
import { findings } from '../support/terms';

const rule = { kind: 'no-isolated-lessons', scope: { of: 'professors' } };

test('counts the chosen professor’s lessons that stand alone in their day', () => {
  const places = {
    A1: 'Mon 1 Ana',
    A2: 'Mon 6 Ana',
    A3: 'Tue 1 Ana',
    A4: 'Tue 2 Ana',
    B1: 'Mon 2 Bia',
  };
  const lessons = { B1: { duration: 2 } };
  expect(findings(rule, places, { lessons })).toEqual([
    [2, 'On Mon, Prof. Ana has 2 lessons with none just before or after.'],
  ]);
});
