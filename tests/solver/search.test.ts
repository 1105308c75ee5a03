import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isBetter } from '@/domain/score';
import { exampleTerm } from '@/server/presets/example-term';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { randomTerm } from '../support/random-terms';
import { say, smallTerm, solveInMoves, timetableOf } from '../support/terms';

test('the score that the search reports is the fresh score of the timetable that it returns', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const problem = randomTerm(seed);
    const { timetable, score } = solveInMoves(problem, 5000, { seed });
    const fresh = assessTimetable(problem, timetable);
    expect(score).toEqual(fresh.score);
    expect(fresh.violations.filter(({ kind }) => kind === 'incomplete')).toEqual([]);
  });
  fc.assert(property, { seed: 2018, numRuns: 80 });
});

test('what is pinned stays, and a search from a timetable never returns a worse one', () => {
  const pins = fc.array(fc.subarray(['start', 'professor', 'room']), {
    minLength: 9,
    maxLength: 9,
  });
  const property = fc.property(fc.nat(), pins, (seed, pinned) => {
    const problem = randomTerm(seed);
    const first = solveInMoves(problem, 0, { seed });
    const from = {
      placements: first.timetable.placements.map((placement, index) => ({
        ...placement,
        pinned: pinned[index],
      })),
    };
    const { timetable, score } = solveInMoves(problem, 3000, { from, seed });
    expect(isBetter(first.score, score)).toBe(false);
    timetable.placements.forEach((placement, index) => {
      expect(placement.pinned).toEqual(pinned[index]);
      for (const field of pinned[index].map((pin) => (pin === 'start' ? pin : `${pin}Id`)))
        expect(placement[field]).toEqual(from.placements[index][field]);
    });
  });
  fc.assert(property, { seed: 2018, numRuns: 60 });
});

test('a seed and a number of moves decide the result', () => {
  const problem = exampleTerm(say);
  const solve = (seed) => solveInMoves(problem, 20_000, { seed }).timetable;
  expect(solve(7)).toEqual(solve(7));
  expect(solve(7)).not.toEqual(solve(8));
});

test('the example can be solved, though not without giving something up', () => {
  const { score } = solveInMoves(exampleTerm(say), 600_000);
  expect(score.feasible).toBe(true);
  expect(score.cost).toBeGreaterThan(0);
});

test('a feasible timetable is returned even where breaking an essential rule is cheaper', () => {
  const problem = smallTerm({
    lessons: { A1: {}, B1: {} },
    professors: [
      {
        id: 'Ana',
        name: 'Ana',
        preferences: [
          { subjectId: 'A', level: 'very-high' },
          { subjectId: 'B', level: 'very-high' },
        ],
      },
      { id: 'Bia', name: 'Bia' },
    ],
    weights: { essential: 1, important: 20, desirable: 1, preference: 1000 },
    rules: [
      {
        kind: 'max-lessons',
        scope: { of: 'professors' },
        params: { lessons: 1 },
        tier: 'essential',
      },
    ],
  });
  expect(solveInMoves(problem, 20_000).score).toMatchObject({ feasible: true, cost: 1000 });
});

test('a term with nobody to teach, or nothing to decide, ends with a timetable that says so', () => {
  expect(
    solveInMoves(smallTerm({ lessons: { A1: {} }, professors: [] }), 2000).score.feasible,
  ).toBe(false);
  expect(solveInMoves(smallTerm({ lessons: {} }), 2000).score).toMatchObject({
    feasible: true,
    cost: 0,
  });
  const from = timetableOf({ A1: 'Tue 2 Bia' }, { A1: { pinned: ['start', 'professor'] } });
  expect(solveInMoves(smallTerm({ lessons: { A1: {} } }), 2000, { from }).timetable).toEqual(from);
});
