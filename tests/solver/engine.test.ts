import fc from 'fast-check';
import { expect, test } from 'vitest';
import { speaker } from '@/messages';
import { assess } from '@/server/solver/scoring/assess';
import { copyAssignment } from '@/server/solver/model/assignment';
import { compile } from '@/server/solver/scoring/compile';
import { Engine } from '@/server/solver/engine/engine';
import { pricesOf } from '@/server/solver/engine/sums';
import { NONE } from '@/server/solver/model/instance';
import { withRandomFacts } from '../support/random-facts';
import { randomTerm } from '../support/random-terms';

const steps = fc.array(
  fc.tuple(
    fc.constantFrom(
      'start',
      'start',
      'start',
      'professor',
      'professor',
      'room',
      'lab',
      'commit',
      'undo',
      'bound',
      'begin',
      'end',
    ),
    fc.nat(),
    fc.nat(),
  ),
  { minLength: 40, maxLength: 120 },
);

/** Two terms in three have facts: weeks, shares, hours and the rest. */
function anyTerm(seed) {
  return seed % 3 === 0 ? randomTerm(seed) : withRandomFacts(randomTerm(seed), seed);
}

function change(engine, kind, first, second) {
  const { instance } = engine;
  const lesson = first % instance.lessons.length;
  const upTo = (count) => (second % (count + 1)) - 1;
  if (kind === 'start') {
    const start = upTo(instance.slotCount);
    if (start === NONE || instance.fits(lesson, start)) engine.setStart(lesson, start);
  } else if (kind === 'professor') {
    const professor = upTo(instance.problem.professors.length);
    if (!instance.fixedProfessors[lesson].includes(professor))
      engine.setProfessor(lesson, professor);
  } else if (kind === 'room') {
    engine.setRoom(lesson, upTo(instance.problem.rooms.length));
  } else {
    const classIndex = instance.classOf[lesson];
    engine.setLabChoice(classIndex, second % instance.lessonsOfClass[classIndex].length);
  }
}

test('the incremental score equals a fresh one after any changes, commits, undos and trials', () => {
  const property = fc.property(fc.nat(), steps, (seed, script) => {
    const model = compile(anyTerm(seed));
    const engine = new Engine(model);
    const prices = pricesOf(model.instance);
    const committed = [copyAssignment(engine.state)];
    for (const [kind, first, second] of script) {
      if (kind === 'commit') {
        engine.commit();
        committed[committed.length - 1] = copyAssignment(engine.state);
      } else if (kind === 'undo') {
        engine.undo();
        expect(copyAssignment(engine.state)).toEqual(committed.at(-1));
      } else if (kind === 'begin' && committed.length < 5) {
        engine.beginTrial();
        committed.push(copyAssignment(engine.state));
      } else if (kind === 'end' && committed.length > 1) {
        engine.endTrial();
        committed.pop();
      } else if (kind === 'bound') {
        const { cost } = assess(model, engine.state).score;
        expect(engine.costsAtMost(prices, cost + (first % 2 ? 0.001 : -0.001))).toBe(
          first % 2 === 1,
        );
        continue;
      } else {
        change(engine, kind, first, second);
        // Often several changes pile up before anything is recounted, as in a real move.
        if (second % 3 > 0) continue;
      }
      expect(engine.score()).toEqual(assess(model, engine.state).score);
    }
  });
  fc.assert(property, { seed: 2018, numRuns: 250 });
});

test('every violation has a sentence in both languages, and the counts add up to the tiers', () => {
  const speakers = [speaker('en'), speaker('pt-BR')];
  const property = fc.property(fc.nat(), steps, (seed, script) => {
    const model = compile(anyTerm(seed));
    const engine = new Engine(model);
    for (const [kind, first, second] of script) change(engine, kind, first, second);
    const { score, violations } = assess(model, engine.state);
    for (const { sentence } of violations)
      for (const say of speakers) expect(say(sentence)).toMatch(/^[^{}]+\.$/);
    for (const tier of ['essential', 'important', 'desirable']) {
      expect(
        violations.reduce(
          (sum, violation) => sum + (violation.tier === tier ? violation.count : 0),
          0,
        ),
      ).toBeCloseTo(score[tier], 6);
    }
  });
  fc.assert(property, { seed: 2018, numRuns: 40 });
});
