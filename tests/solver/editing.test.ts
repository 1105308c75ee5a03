import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { breachTest, violationKey } from '@/domain/editing';
import { slotsOf } from '@/domain/week';
import { readFiles } from '@/server/formats/read-files';
import { exampleTerm } from '@/server/presets/example-term';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { toAssignment } from '@/server/solver/model/assignment';
import { compile, ESSENTIAL } from '@/server/solver/scoring/compile';
import { DraftScorer } from '@/server/solver/editing/draft-scorer';
import { classOptions, groupOptions, lessonOptions } from '@/server/solver/editing/options';
import { repair } from '@/server/solver/editing/repair';
import { suggest } from '@/server/solver/editing/suggest';
import { whyNot } from '@/server/solver/editing/why-not';
import { Engine } from '@/server/solver/engine/engine';
import { fixture } from '../support/fixtures';
import { withRandomFacts } from '../support/random-facts';
import { randomTerm } from '../support/random-terms';
import { hasSharedData, sharedFile } from '../support/shared-data';
import { say, slot, solveInMoves } from '../support/terms';

function edited({ placements }, changes) {
  return {
    placements: placements.map(
      (placement) => changes.find(({ lessonId }) => lessonId === placement.lessonId) ?? placement,
    ),
  };
}

test('the previewed score of every option is the score after that edit, and its reason a new essential violation', () => {
  const property = fc.property(fc.nat(), fc.nat(), (seed, pick) => {
    const problem = seed % 3 === 0 ? randomTerm(seed) : withRandomFacts(randomTerm(seed), seed);
    const { placements } = solveInMoves(problem, 300, { seed }).timetable;
    const timetable = {
      placements: placements.map((placement, index) =>
        (index + pick) % 5 === 0 ? { ...placement, start: null } : placement,
      ),
    };
    const isBreach = breachTest(assessTimetable(problem, timetable));
    const scorer = new DraftScorer(problem, timetable);
    const { id, classId } = scorer.instance.lessons[(pick >> 3) % placements.length];
    const placed = timetable.placements.filter(({ start }) => start).map((one) => one.lessonId);
    const [lesson, whole] = [lessonOptions(scorer, id), classOptions(scorer, classId)];
    const destinations = [lesson.slots, whole.places, groupOptions(scorer, placed.slice(0, 2))];
    for (const proposal of [
      ...destinations[pick % 3].flatMap(({ move, swap }) => (swap ? [move, swap] : [move])),
      ...lesson.professors,
      ...lesson.coProfessors.flat(),
      ...whole.seats.flatMap(({ candidates }) => candidates),
      ...lesson.rooms,
      ...whole.rooms,
    ]) {
      const { score, violations } = assessTimetable(
        problem,
        edited(timetable, proposal.placements),
      );
      expect(proposal.score).toEqual(score);
      const broken = violations.filter(
        (violation) => violation.tier === 'essential' && isBreach(violation, score),
      );
      if (proposal.breach)
        expect(broken.map(({ sentence }) => sentence)).toContainEqual(proposal.breach.sentence);
      else expect(broken).toEqual([]);
    }
  });
  fc.assert(property, { seed: 2018, numRuns: 36 });
});

describe('on the example', () => {
  const problem = exampleTerm(say);
  const { timetable } = JSON.parse(fixture('example-timetable.json'));
  const { score } = assessTimetable(problem, timetable);
  const place = (lessonId) =>
    timetable.placements.find((placement) => placement.lessonId === lessonId);

  test('a suggestion for a violation ends it at the cost that it shows, and leaves pins alone', () => {
    const pinned = { ...place('graphs-1.1'), pinned: ['start', 'professor'] };
    const clashing = edited(timetable, [
      pinned,
      { ...place('databases-1.1'), start: pinned.start },
    ]);
    const scorer = new DraftScorer(problem, clashing);
    const violation = violationKey(
      scorer.assessment.violations.find(({ kind }) => kind === 'no-clashes'),
    );
    const plans = suggest(scorer, { violation });
    expect(plans[0].score.feasible).toBe(true);
    expect(plans[0].score.cost).toBeLessThanOrEqual(score.cost + 1e-9);
    for (const plan of plans) {
      const after = assessTimetable(problem, edited(clashing, plan.placements));
      expect(after.score).toEqual(plan.score);
      expect(after.violations.map(violationKey)).not.toContain(violation);
      expect(edited(clashing, plan.placements).placements).toContainEqual({
        ...pinned,
        lab: expect.any(Boolean),
      });
    }
  });

  test("a lesson's suggestions move that lesson, and never its twin in its stead", () => {
    const scorer = new DraftScorer(problem, timetable);
    for (const { lessonId, start } of timetable.placements.slice(0, 12)) {
      const plans = suggest(scorer, { lessonId });
      expect(plans).not.toEqual([]);
      const classId = lessonId.split('.')[0];
      const twins = plans
        .flatMap(({ placements }) => placements)
        .filter((moved) => moved.lessonId !== lessonId && moved.lessonId.startsWith(`${classId}.`));
      expect(twins.map((twin) => twin.start)).not.toContainEqual(start);
    }
  });

  test('"why not" grants a wish and shows its price, or names the rule that forbids it', () => {
    const scorer = new DraftScorer(problem, timetable);
    const granted = whyNot(scorer, { lessonId: 'logic-1.1', professorId: 'professor-2' });
    expect(granted).toMatchObject({ obstacle: null, score: { feasible: true } });
    expect(granted.placements).toContainEqual(
      expect.objectContaining({ lessonId: 'logic-1.2', professorId: 'professor-2' }),
    );
    expect(granted.gained.map(({ sentence }) => say(sentence))).toContain(
      'Prof. Bruno Tavares teaches Logic, where their preference is “Indifferent”.',
    );
    expect(say(whyNot(scorer, { lessonId: 'logic-1.1', start: slot('tue 14') }).obstacle)).toBe(
      'Logic (1/2) is on Tuesday 14:00–16:00, when Semester 2 is not available.',
    );
    expect(
      say(whyNot(scorer, { lessonId: 'compilers-1.1', professorId: 'professor-3' }).obstacle),
    ).toMatch(/“Very low”/);
  });

  test("a professor's leaving is repaired, with most lessons left alone", () => {
    const without = {
      ...problem,
      professors: problem.professors.map((professor) => ({
        ...professor,
        active: professor.id !== 'professor-12',
      })),
    };
    without.rules = without.rules.filter(
      ({ scope, kind }) => kind !== 'max-lessons' || scope.ids === 'all',
    );
    const plan = repair(new DraftScorer(without, timetable));
    expect(assessTimetable(without, edited(timetable, plan.placements)).score.feasible).toBe(true);
    expect(plan.placements.length).toBeLessThan(timetable.placements.length / 2);
  });
});

/** Whether changing `count` lessons, the displaced one among them, in any way at all gives a feasible timetable. */
function canBeRepairedWith(count, displaced, problem, timetable) {
  const model = compile(problem);
  const { instance } = model;
  const engine = new Engine(model);
  engine.load(toAssignment(instance, timetable));
  const isFeasible = () => engine.settled()[ESSENTIAL] === 0;
  const anyStarts = ([lesson, ...rest]) => {
    if (lesson === undefined) return isFeasible();
    return slotsOf(problem.week).some(
      (_, start) => (engine.setStart(lesson, start), anyStarts(rest)),
    );
  };
  const lessons = [...instance.lessons.keys()];
  const groups =
    count === 1
      ? lessons.map((lesson) => [lesson])
      : lessons.flatMap((first) => lessons.slice(first + 1).map((second) => [first, second]));
  return groups
    .filter((group) => group.includes(instance.lessonIndex.get(displaced)))
    .some((group) => {
      const isWholeClass = instance.seats.some((seat) => String(seat) === String(group));
      return (isWholeClass ? instance.activeProfessors : [undefined]).some((professor) => {
        if (professor !== undefined)
          for (const lesson of group) engine.setProfessor(lesson, professor);
        const found = anyStarts(group);
        engine.undo();
        return found;
      });
    });
}

test.skipIf(!hasSharedData)(
  "closing one of a professor's slots in a solved real term is repaired with the fewest changes",
  () => {
    const { problem: term } = readFiles([sharedFile('dcc/dcc-2016-1.m-fet.xml')]);
    const { timetable } = solveInMoves(term, 600_000);
    const sizes = timetable.placements
      .filter((_, index) => index % 3 === 0)
      .map(({ lessonId, professorId, start }) => {
        const closing = {
          id: 'closed',
          kind: 'unavailable',
          scope: { of: 'professors', ids: [professorId] },
          params: { slots: [start] },
          tier: 'essential',
          multiplier: 1,
          enabled: true,
          note: '',
        };
        const problem = { ...term, rules: [...term.rules, closing] };
        const plan = repair(new DraftScorer(problem, timetable));
        expect(assessTimetable(problem, edited(timetable, plan.placements)).score.feasible).toBe(
          true,
        );
        const fewest = [1, 2].find((count) =>
          canBeRepairedWith(count, lessonId, problem, timetable),
        );
        if (fewest) expect([plan.placements.length, plan.isFewest]).toEqual([fewest, true]);
        else expect(plan.placements.length).toBeGreaterThan(2);
        return fewest;
      });
    expect(sizes).toEqual(expect.arrayContaining([1, 2]));
  },
);
