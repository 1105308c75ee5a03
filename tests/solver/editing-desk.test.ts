import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Desk } from '@/server/solver/editing/desk';
import { lessonOptions } from '@/server/solver/editing/lesson-options';
import { repair } from '@/server/solver/editing/repair';
import { suggest } from '@/server/solver/editing/suggest';
import { randomTerm } from '../support/random-terms';
import { solveInMoves } from '../support/terms';

test('a desk that takes over a used engine answers as a fresh one does', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const problem = randomTerm(seed);
    const [first, second] = [1, 2].map((seed) => solveInMoves(problem, 50, { seed }).timetable);
    const { lessonId } = first.placements[0];
    const used = new Desk(problem, first);
    if (seed % 8 === 0) repair(used);
    else suggest(used, { lessonId });
    expect(lessonOptions(new Desk(problem, second, used), lessonId)).toEqual(
      lessonOptions(new Desk(problem, second), lessonId),
    );
  });
  fc.assert(property, { numRuns: 8 });
});
