import { MULTIPLIER_SCALE } from '@/domain/rule';
import { isBetter } from '@/domain/score';
import type { Timetable } from '@/domain/timetable';
import { type Assignment, toAssignment } from '../model/assignment';
import type { Check, Finding } from '../scoring/checks';
import { type CompiledRule, DESIRABLE, ESSENTIAL, type Model } from '../scoring/compile';
import { pricesOf } from '../engine/sums';
import { Instance, NONE } from '../model/instance';
import { Search } from '../search/search';
import type { DraftScorer } from './draft-scorer';

const MOVES = { least: 500_000, perLesson: 4000, most: 4_000_000 };

function unexplained(): Finding {
  throw new Error('The cost of straying guides a search, and is never shown');
}

/** One count for each start, professor and room that is not the draft's. */
function strayingChecks({ instance, original }: DraftScorer): Check[] {
  const lessons = [...instance.lessons.keys()];
  const placements = (['start', 'room'] as const).flatMap((family) =>
    lessons
      .filter((lesson) => original[family][lesson] !== NONE)
      .map((lesson): Check => ({
        family,
        lesson,
        count: (value) => Number(value !== original[family][lesson]),
        explain: unexplained,
      })),
  );
  const handovers = instance.activeProfessors.map((owner): Check => {
    const theirs = lessons.filter((lesson) => original.professor[lesson] === owner);
    return {
      family: 'agenda',
      owner,
      reads: 'load',
      count: ({ professor }) =>
        theirs.reduce((sum, lesson) => sum + Number(professor[lesson] !== owner), 0),
      explain: unexplained,
    };
  });
  return [...placements, ...handovers];
}

/** The scorer's model with a price on straying. Its soft rules share one tier, each at its full price. */
function anchoredModel(scorer: DraftScorer, price: number): Model {
  const { problem, model } = scorer;
  const prices = pricesOf(model.instance);
  const rules = model.rules.map((rule) =>
    rule.tier === ESSENTIAL
      ? rule
      : {
          ...rule,
          tier: DESIRABLE,
          units: Math.round(rule.units * prices[rule.tier] * MULTIPLIER_SCALE),
        },
  );
  const straying: CompiledRule = {
    ...rules[0],
    tier: DESIRABLE,
    units: Math.round(price * MULTIPLIER_SCALE),
    checks: strayingChecks(scorer),
  };
  return {
    instance: new Instance({ ...problem, weights: { ...problem.weights, desirable: 1 } }),
    rules: [...rules, straying],
  };
}

/** A short, repeatable search that pays `price` for each decision of the draft's that it changes. */
export function searchNearby(scorer: DraftScorer, from: Timetable, price: number): Assignment {
  const budget = Math.min(
    MOVES.most,
    Math.max(MOVES.least, MOVES.perLesson * scorer.instance.lessons.length),
  );
  const model = anchoredModel(scorer, price);
  const near = new Search(model, { from, seed: 1, staysNear: true }).runFor(budget);
  // With nothing feasible close by, it is better to find something far off and work back from there.
  const far = near.score.feasible ? near : new Search(model, { from, seed: 1 }).runFor(budget);
  return toAssignment(scorer.instance, (isBetter(far.score, near.score) ? far : near).timetable);
}
