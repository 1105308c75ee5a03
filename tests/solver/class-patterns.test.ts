import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFiles } from '@/server/formats/read-files';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { hasSharedData, sharedFile } from '../support/shared-data';
import { withRandomFacts } from '../support/random-facts';
import { randomTerm } from '../support/random-terms';
import { solveInMoves } from '../support/terms';

const department = (lessons) =>
  readFiles([sharedFile(`departments/${lessons}-lessons.json`)]).problem;

test.skipIf(!hasSharedData).each([
  { lessons: 81, moves: 300_000, cost: 55 },
  { lessons: 488, moves: 400_000, cost: 200 },
])(
  '$moves moves bring a department of $lessons lessons under $cost',
  ({ lessons, moves, cost }) => {
    const problem = department(lessons);
    const { score, timetable } = solveInMoves(problem, moves);
    expect(score.feasible).toBe(true);
    expect(score.cost).toBeLessThan(cost);
    expect(assessTimetable(problem, timetable).score.cost).toBeCloseTo(score.cost, 6);
  },
);

function withPatterns(term) {
  const params = { patterns: [], sameTime: true, fromBlockStart: false };
  const rule = {
    id: 'patterns',
    kind: 'meeting-patterns',
    scope: { of: 'classes' },
    tier: 'important',
    params,
  };
  return parseProblem({ ...term, rules: [...term.rules, rule] });
}

test('classes that move as wholes keep their pins, and are scored as they stand', () => {
  const pins = fc.array(fc.subarray(['start', 'professor', 'room']), { maxLength: 4 });
  const property = fc.property(fc.nat(), pins, (seed, pinned) => {
    const problem = withPatterns(withRandomFacts(randomTerm(seed), seed));
    const first = solveInMoves(problem, 0, { seed }).timetable.placements;
    const given = first
      .slice(0, pinned.length)
      .map((placement, at) => ({ ...placement, pinned: pinned[at] }));
    const { timetable, score } = solveInMoves(problem, 2000, { from: { placements: given }, seed });
    const fresh = assessTimetable(problem, timetable);
    expect(score).toEqual(fresh.score);
    expect(fresh.violations.filter(({ kind }) => kind === 'incomplete')).toEqual([]);
    given.forEach((placement, at) => {
      for (const field of placement.pinned.map((pin) => (pin === 'start' ? pin : `${pin}Id`)))
        expect(timetable.placements[at][field]).toEqual(placement[field]);
    });
  });
  fc.assert(property, { seed: 2018, numRuns: 40 });
});
