import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DraftScorer } from '@/server/solver/editing/draft-scorer';
import { lessonOptions } from '@/server/solver/editing/options';
import { repair } from '@/server/solver/editing/repair';
import { suggest } from '@/server/solver/editing/suggest';
import { maxDays } from '@/server/solver/rules/kinds/max-days';
import { randomTerm } from '../support/random-terms';
import { solveInMoves } from '../support/terms';

test('a scorer that takes over a used engine answers as a fresh one does', () => {
  const property = fc.property(fc.nat(), (seed) => {
    // With every kind of rule nothing is feasible, and a repair takes long to give up.
    const repairs = seed % 2 === 0;
    const problem = randomTerm(seed, repairs ? { kinds: [maxDays] } : {});
    const [first, second] = [1, 2].map((seed) => solveInMoves(problem, 50, { seed }).timetable);
    const { lessonId } = first.placements[0];
    const used = new DraftScorer(problem, first);
    if (repairs) repair(used);
    else suggest(used, { lessonId });
    expect(lessonOptions(new DraftScorer(problem, second, used), lessonId)).toEqual(
      lessonOptions(new DraftScorer(problem, second), lessonId),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 8 });
});
