import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { compile } from '@/server/solver/scoring/compile';
import { costStepOf } from '@/server/solver/exact/lattice';
import { solveExactly } from '@/server/solver/exact/solve-exactly';
import { smallTerm } from '../support/terms';

const highs = await loadHighs();

const lessons = { A1: {}, A2: {}, B1: {}, B2: {} };
const between = (kind, ...ids) => ({ kind, scope: { of: 'lessons', ids }, tier: 'essential' });

test.each([
  ['tied crosswise', [between('same-start', 'A1', 'B2'), between('same-start', 'A2', 'B1')]],
  ['wanted in reverse', [between('in-order', 'A2', 'A1')]],
  ['set apart by a third', [between('in-order', 'A2', 'B1'), between('in-order', 'B1', 'A1')]],
  [
    'tied to lessons wanted in reverse',
    [
      between('same-start', 'A1', 'B1'),
      between('same-start', 'A2', 'B2'),
      between('in-order', 'B2', 'B1'),
    ],
  ],
])('ordering alike lessons loses no timetable when they are %s', (_, rules) => {
  const model = compile(smallTerm({ lessons, rules }));
  expect(solveExactly(highs, model, { feasibilityOnly: true }).status).toBe('optimal');
});

test('costs go in steps, unless a weight has too many decimals', () => {
  const stepWith = (preference) =>
    costStepOf(
      compile(
        smallTerm({
          lessons,
          rules: [{ ...between('in-order', 'A1', 'A2'), tier: 'desirable', multiplier: 0.5 }],
          weights: { essential: 50, important: 20, desirable: 1, preference },
        }),
      ),
    );
  // Halves, and 20 × 2 lessons ÷ 3 professors.
  expect(stepWith(20)).toBeCloseTo(1 / 6, 12);
  expect(stepWith(Math.PI)).toBe(0);
});
