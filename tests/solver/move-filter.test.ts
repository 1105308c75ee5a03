import { expect, test } from 'vitest';
import { readFiles } from '@/server/formats/read-files';
import { Engine } from '@/server/solver/engine/engine';
import { pinsOf, toAssignment } from '@/server/solver/model/assignment';
import { ChainSwap } from '@/server/solver/moves/chain-swap';
import { dayCostsOf } from '@/server/solver/moves/day-costs';
import { Freedom } from '@/server/solver/moves/freedom';
import { MoveContext } from '@/server/solver/moves/move-context';
import { MoveFilter } from '@/server/solver/moves/move-filter';
import { compile } from '@/server/solver/scoring/compile';
import { Random } from '@/server/solver/search/random';
import { hasSharedData, sharedFile } from '../support/shared-data';
import { solveInMoves } from '../support/terms';

function contextOf(problem, moves) {
  const model = compile(problem);
  const engine = new Engine(model);
  const { timetable } = solveInMoves(problem, moves);
  const given = toAssignment(model.instance, timetable);
  const freedom = new Freedom(model, engine.wiring, given, pinsOf(model.instance, timetable));
  engine.load(given);
  return new MoveContext(engine, freedom, new Random(1));
}

test.skipIf(!hasSharedData).for([
  ['itc2007/comp05.ctt', 50_000],
  ['itc2007/comp12.ctt', 0],
  ['faculties/erlangen2013_1.ctt', 50_000],
])('the filter refuses many moves of %s, and none that would be kept', ([file, moves]) => {
  const context = contextOf(readFiles([sharedFile(file)]).problem, moves);
  const { engine, freedom, instance, prices, random } = context;
  const filter = new MoveFilter(context, dayCostsOf(engine));
  const chain = new ChainSwap(context);
  let isRefused;
  // It lets each move through, so that the engine can judge it too.
  const listener = {
    refuses(...shifted) {
      isRefused = filter.refuses(...shifted);
      return false;
    },
  };
  let refused = 0;
  let wronglyRefused = 0;
  for (let move = 0; move < 20_000; move++) {
    const lesson = random.below(instance.lessons.length);
    context.limit = engine.priced(prices) + random.below(10);
    const target = random.pick(freedom.starts.values[lesson]);
    isRefused = false;
    const isKept =
      chain.move(lesson, target, 1 + random.below(3), listener) &&
      engine.costsAtMost(prices, context.limit);
    refused += Number(isRefused);
    wronglyRefused += Number(isRefused && isKept);
    if (isKept) engine.commit();
    else engine.undo();
  }
  expect(refused).toBeGreaterThan(500);
  expect(wronglyRefused).toBe(0);
});
