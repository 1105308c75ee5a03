import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { compile } from '@/server/solver/scoring/compile';
import { Relaxations } from '@/server/solver/exact/relaxations';
import { solveExactly } from '@/server/solver/exact/solve-exactly';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';
import { Search } from '@/server/solver/search/search';
import { bruteForce, smallTerm } from '../support/brute-force';

const highs = await loadHighs();

const ALWAYS_MODELLED = RULE_KINDS.filter(({ kind }) =>
  `no-clashes unavailable break-times marked-slots max-lessons min-lessons target-load avoid-level
   fairness max-days max-daily-span max-daily-gaps min-daily-periods no-isolated-lessons
   preferred-slots preferred-starts min-days-apart max-days-apart min-gaps-apart same-start same-day
   same-period in-order consecutive no-overlap lab-capacity lab-rooms room-capacity preferred-rooms
   home-rooms balance-hours max-subjects keep-professors keep-times rotate-disliked spare-labs
   meeting-patterns`
    .split(/\s+/)
    .includes(kind),
);

/** The highest bound that any relaxation gives. */
function relaxedBound(model, from, cutOff) {
  const bounds = [];
  new Relaxations(highs, model, from).tighten({ cutOff, onBound: (bound) => bounds.push(bound) });
  return Math.max(...bounds);
}

const seeds = (first, count) => Array.from({ length: count }, (_, index) => first + index);
const TERMS = 60;

describe.each([
  ['small random terms', { hasFacts: false }],
  ['small random terms with weeks, shares, hours and other facts', { hasFacts: true }],
])('on %s', (_, options) => {
  it('brute force, the search and the exact model agree', () => {
    const statuses = seeds(0, TERMS).map((seed) => {
      const { problem, from } = smallTerm(seed, ALWAYS_MODELLED, options);
      const model = compile(problem);
      const optimum = bruteForce(model, from);
      const exact = solveExactly(highs, model, { from });
      const found = new Search(model, { from, seed }).runFor(30_000).score;
      const about = `seed ${seed}`;
      expect(exact.leftOut, about).toEqual([]);
      expect(found.feasible, about).toBe(optimum < Infinity);
      expect(solveExactly(highs, model, { from, feasibilityOnly: true }).status, about).toBe(
        exact.status,
      );
      if (optimum === Infinity) {
        expect(exact, about).toMatchObject({ status: 'infeasible', bound: Infinity });
        return exact.status;
      }
      const { score } = assessTimetable(problem, exact.timetable ?? EMPTY_TIMETABLE);
      expect(score.feasible, about).toBe(true);
      for (const cost of [score.cost, exact.bound, found.cost])
        expect(cost, about).toBeCloseTo(optimum, 5);
      expect(solveExactly(highs, model, { from, cutOff: optimum }), about).toMatchObject({
        status: 'infeasible',
        bound: optimum,
      });
      const above = solveExactly(highs, model, { from, cutOff: optimum + 0.001 });
      expect(above.bound, about).toBeCloseTo(optimum, 5);
      expect(relaxedBound(model, from, optimum + 0.001), about).toBeCloseTo(optimum, 5);
      return exact.status;
    });
    expect(new Set(statuses)).toEqual(new Set(['optimal', 'infeasible']));
  });

  it('no bound exceeds the optimum, though rules are left out', () => {
    let shortBounds = 0;
    for (const seed of seeds(1000, TERMS)) {
      const { problem, from } = smallTerm(seed, RULE_KINDS, options);
      const model = compile(problem);
      const optimum = bruteForce(model, from);
      const bounds = [];
      const exact = solveExactly(highs, model, { from, onBound: (bound) => bounds.push(bound) });
      expect(Math.max(exact.bound, ...bounds), `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-6);
      for (const cutOff of [optimum + 0.001, optimum + 3])
        expect(relaxedBound(model, from, cutOff), `seed ${seed}`).toBeLessThanOrEqual(
          optimum + 1e-6,
        );
      if (exact.bound < optimum - 1e-4) {
        expect(exact.leftOut, `seed ${seed}`).not.toEqual([]);
        shortBounds++;
      }
    }
    expect(shortBounds).toBeGreaterThan(0);
  });
});
