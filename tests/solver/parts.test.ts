import { expect, test } from 'vitest';
import { copiesOfTerm } from '@/bench/support/copies';
import { exampleTerm } from '@/server/presets/example-term';
import { emptyAssignment } from '@/server/solver/model/assignment';
import { compile } from '@/server/solver/scoring/compile';
import { Engine } from '@/server/solver/engine/engine';
import { Freedom } from '@/server/solver/moves/freedom';
import { partsOf } from '@/server/solver/moves/parts';
import { readFiles } from '@/server/formats/read-files';
import { hasSharedData, sharedFile, THESIS_WEIGHTS } from '../support/shared-data';
import { say, solveInMoves } from '../support/terms';

function sizesOfParts(problem) {
  const model = compile(problem);
  const engine = new Engine(model);
  const pins = model.instance.lessons.map(() => []);
  const freedom = new Freedom(model, engine.wiring, emptyAssignment(model.instance), pins);
  return partsOf(engine, freedom).map(({ lessons }) => lessons.length);
}

function realTerm(name) {
  const { problem } = readFiles([sharedFile(`dcc/dcc-${name}.m-fet.xml`)]);
  return { ...problem, weights: THESIS_WEIGHTS };
}

test('a department whose lessons share people is one part', () => {
  const term = exampleTerm(say);
  expect(sizesOfParts(term)).toEqual([term.lessons.length]);
});

test.skipIf(!hasSharedData)('departments are apart unless they share professors', () => {
  const term = realTerm('2016-1');
  expect(sizesOfParts(copiesOfTerm(term, 3))).toEqual([52, 52, 52]);
  expect(sizesOfParts(copiesOfTerm(term, 3, true))).toEqual([156]);
});

test.skipIf(!hasSharedData)('each of three separate departments reaches its optimum', () => {
  const { score } = solveInMoves(copiesOfTerm(realTerm('2015-1'), 3), 1_500_000);
  expect(score.feasible).toBe(true);
  expect(score.cost).toBeCloseTo(3 * 21.2308, 2);
});
