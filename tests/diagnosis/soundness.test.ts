import { expect, test } from 'vitest';
import { PINS } from '@/domain/timetable';
import { assess, assessTimetable } from '@/server/solver/assess';
import { toAssignment } from '@/server/solver/assignment';
import { compile } from '@/server/solver/compile';
import { keepingOnly } from '@/server/solver/diagnosis/clauses';
import { countReasons, findObstacles, premisesOf } from '@/server/solver/diagnosis/count';
import { diagnose } from '@/server/solver/diagnosis/diagnose';
import { applyEasings } from '@/server/solver/diagnosis/easing';
import { fitEasings } from '@/server/solver/diagnosis/fit-easings';
import { subterm } from '@/server/solver/diagnosis/subterm';
import { parseProblem } from '@/server/solver/parse-problem';
import { Random } from '@/server/solver/random';
import { Search } from '@/server/solver/search';
import { randomTerm } from '../support/random-terms';
import { say, solveInMoves } from '../support/terms';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

function withEssential(problem, isEssential) {
  const rules = problem.rules.map((rule) => ({
    ...rule,
    tier: rule.kind === 'no-clashes' || isEssential(rule) ? 'essential' : 'desirable',
  }));
  return { ...problem, rules };
}

function withSomePins({ placements }, random, chance) {
  return {
    placements: placements.map((placement) => ({
      ...placement,
      pinned: PINS.filter(() => random.chance(chance)),
    })),
  };
}

/** Every rule is essential, and is eased just enough for one timetable: as tight as a term can be. */
function tightTerm(seed) {
  const loose = withEssential(randomTerm(seed, { lessonCount: 4 + (seed % 6) }), () => false);
  const { timetable, score } = solveInMoves(loose, 1500, { seed });
  if (!score.feasible) return null;
  const strict = withEssential(loose, () => true);
  const model = compile(strict);
  const rules = applyEasings(model.instance, strict.rules, fitEasings(model, timetable));
  const problem = parseProblem({ ...strict, rules });
  return assessTimetable(problem, timetable).score.feasible ? { problem, timetable } : null;
}

test('no count speaks against a term that has a feasible timetable, whatever of it is pinned', () => {
  const terms = seeds(400).flatMap((seed) => tightTerm(seed) ?? []);
  expect(terms.length).toBeGreaterThan(200);
  const random = new Random(1);
  for (const { problem, timetable } of terms) {
    const model = compile(problem);
    for (const chance of [0, 0.3, 0.7, 1]) {
      const reasons = countReasons(model, withSomePins(timetable, random, chance));
      expect(
        reasons.map(({ sentence }) => say(sentence)),
        problem.name,
      ).toEqual([]);
    }
  }
});

test('the rules and pins that a reason names cannot be kept even by themselves', () => {
  const kinds = new Set();
  for (const seed of seeds(400)) {
    const random = new Random(seed);
    const problem = withEssential(randomTerm(seed), () => random.chance(0.1));
    const from = withSomePins(solveInMoves(problem, 1).timetable, random, (seed % 2) * 0.2);
    const premises = premisesOf(compile(problem), from);
    for (const { sentence, causes } of findObstacles(premises, 2)) {
      kinds.add(sentence.key);
      const fewer = keepingOnly(premises, causes);
      const { score } = new Search(fewer.model, { from: fewer.from, seed }).runFor(2000);
      expect(score.feasible, `${problem.name}: ${say(sentence)}`).toBe(false);
    }
  }
  expect(kinds.size).toBeGreaterThanOrEqual(10);
});

test('every relaxation leaves valid rules, that no count speaks against', async () => {
  let offered = 0;
  for (const seed of seeds(40)) {
    const random = new Random(seed);
    const problem = withEssential(randomTerm(seed), () => random.chance(0.15));
    const { instance } = compile(problem);
    const inquiry = { from: { placements: [] }, effort: { moves: 80_000 } };
    for (const { easings, sentences } of (await diagnose(problem, inquiry)).relaxations) {
      offered++;
      const rules = applyEasings(instance, problem.rules, easings);
      const reasons = countReasons(compile(parseProblem({ ...problem, rules })));
      expect(reasons, sentences.map(say).join(' ')).toEqual([]);
    }
  }
  expect(offered).toBeGreaterThan(10);
});

test('a part of a term keeps whatever the whole timetable kept', () => {
  const random = new Random(2);
  for (const { problem, timetable } of seeds(100).flatMap((seed) => tightTerm(seed) ?? [])) {
    const classIds = problem.classes.map(({ id }) => id).filter(() => random.chance(0.6));
    const { model } = subterm(premisesOf(compile(problem), timetable), classIds);
    const { violations } = assess(model, toAssignment(model.instance, timetable));
    expect(
      violations.map(({ sentence }) => say(sentence)),
      problem.name,
    ).toEqual([]);
  }
});
