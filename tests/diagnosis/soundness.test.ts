import { expect, test } from 'vitest';
import { PINS } from '@/domain/timetable';
import { assess, assessTimetable } from '@/server/solver/scoring/assess';
import { toAssignment } from '@/server/solver/model/assignment';
import { compile } from '@/server/solver/scoring/compile';
import { keepingOnly } from '@/server/solver/diagnosis/clauses';
import { countReasons, findObstacles, premisesOf } from '@/server/solver/diagnosis/count';
import { diagnose } from '@/server/solver/diagnosis/diagnose';
import { easedTerm } from '@/server/solver/diagnosis/easing';
import { fitEasings } from '@/server/solver/diagnosis/fit-easings';
import { subterm } from '@/server/solver/diagnosis/subterm';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { Random } from '@/server/solver/search/random';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';
import { Search } from '@/server/solver/search/search';
import { bruteForce, smallTerm } from '../support/brute-force';
import { withRandomFacts } from '../support/random-facts';
import { randomTerm } from '../support/random-terms';
import { say, solveInMoves } from '../support/terms';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

/** A quarter of the kinds of rule, so that facts decide as much as they do. */
const someKinds = (seed) => RULE_KINDS.filter((_, kind) => (kind + (seed >> 1)) % 4 === 0);

/** Every other term has facts, with these tiers. */
function anyTerm(seed, size, tiers) {
  if (seed % 2 === 0) return randomTerm(seed, size);
  return withRandomFacts(randomTerm(seed, { ...size, kinds: someKinds(seed) }), seed, { tiers });
}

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

/** Every rule and fact is essential, and is eased just enough for one timetable: as tight as a term can be. */
function tightTerm(seed) {
  const loose = withEssential(
    anyTerm(seed, { lessonCount: 4 + ((seed >> 1) % 6) }, ['desirable']),
    () => false,
  );
  const { timetable, score } = solveInMoves(loose, 1500, { seed });
  if (!score.feasible) return null;
  const factTiers = Object.fromEntries(
    Object.keys(loose.factTiers).map((group) => [group, 'essential']),
  );
  const strict = { ...withEssential(loose, () => true), factTiers };
  let pieces = 0;
  const fitted = (term) => {
    const model = compile(term);
    return parseProblem(
      easedTerm(model.instance, fitEasings(model, timetable), () => `piece-${pieces++}`),
    );
  };
  // Emptying a field can bring another rule into force.
  const problem = seed % 2 === 0 ? fitted(strict) : fitted(fitted(strict));
  return assessTimetable(problem, timetable).score.feasible ? { problem, timetable } : null;
}

let made;
const tightTerms = () => (made ??= seeds(320).flatMap((seed) => tightTerm(seed) ?? []));

test('no count speaks against a term that has a feasible timetable, whatever of it is pinned', () => {
  const terms = tightTerms();
  expect(terms.length).toBeGreaterThan(130);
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

test('with facts, a count fires only where brute force finds no timetable that keeps what it names', () => {
  const verdicts = seeds(300).map((seed) => {
    const { problem, from } = smallTerm(seed, someKinds(seed), { hasFacts: true });
    const premises = premisesOf(compile(problem), from);
    const [found] = findObstacles(premises, 1);
    if (!found) return 'silent';
    const fewer = keepingOnly(premises, found.causes);
    expect(bruteForce(fewer.model, fewer.from), `${seed}: ${say(found.sentence)}`).toBe(Infinity);
    return found.sentence.key;
  });
  expect(new Set(verdicts).size).toBeGreaterThan(8);
});

test('the rules and pins that a reason names cannot be kept even by themselves', () => {
  const kinds = new Set();
  for (const seed of seeds(300)) {
    const random = new Random(seed);
    const problem = withEssential(anyTerm(seed), () => random.chance(0.1));
    const from = withSomePins(solveInMoves(problem, 1).timetable, random, ((seed >> 1) % 2) * 0.2);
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
  for (const seed of seeds(52)) {
    const random = new Random(seed);
    const problem = withEssential(anyTerm(seed), () => random.chance(0.15));
    const { instance } = compile(problem);
    const inquiry = { from: { placements: [] }, effort: { moves: 80_000 } };
    for (const { easings, sentences } of (await diagnose(problem, inquiry)).relaxations) {
      offered++;
      const reasons = countReasons(compile(parseProblem(easedTerm(instance, easings))));
      expect(reasons, sentences.map(say).join(' ')).toEqual([]);
    }
  }
  expect(offered).toBeGreaterThan(10);
});

test('a part of a term keeps whatever the whole timetable kept', () => {
  const random = new Random(2);
  for (const { problem, timetable } of tightTerms().slice(0, 80)) {
    const classIds = problem.classes.map(({ id }) => id).filter(() => random.chance(0.6));
    const { model } = subterm(premisesOf(compile(problem), timetable), classIds);
    const { violations } = assess(model, toAssignment(model.instance, timetable));
    expect(
      violations.map(({ sentence }) => say(sentence)),
      problem.name,
    ).toEqual([]);
  }
});
