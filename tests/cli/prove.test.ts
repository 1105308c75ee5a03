import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ProvingSolve } from '@/server/pool/proving-solve';
import { SolverPool } from '@/server/pool/solver-pool';
import { exampleTerm } from '@/server/presets/example-term';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { horarium } from '../support/cli';
import { fixturePath } from '../support/fixtures';
import { THREE_DAYS_IN_PAIRS } from '../support/impossible';
import { BEYOND_PROOF } from '../support/proof';
import { scratchFolder } from '../support/server';
import { say, smallTerm, timetableOf } from '../support/terms';

const folder = scratchFolder();
const pool = new SolverPool(2);
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await pool.close();
});

const term = fixturePath('small.m-fet.xml');

/** With no limit of time, so that only a proof or `until` can end it. */
function prove(problem, { until = () => false, ...request } = {}) {
  const stop = new AbortController();
  return pool.solve({
    problem,
    seed: 1,
    prove: true,
    signal: stop.signal,
    onProgress: (progress) => until(progress) && stop.abort(),
    ...request,
  });
}

test('--prove ends on a proof, and without it nothing is claimed', () => {
  expect(horarium(['solve', term, '--prove', '--time', '600', '--json']).json).toMatchObject({
    cost: 6,
    bound: 6,
    provenOptimal: true,
  });
  expect(horarium(['solve', term, '--moves', '5000', '--json']).json).toMatchObject({
    bound: null,
    provenOptimal: false,
  });
});

test("the exact model's timetable is the result when the search has none as good", () => {
  const { stdout } = horarium(['solve', term, '--prove', '--moves', '0', '--seed', '1']);
  expect(stdout).toContain('Feasible. Cost 6.00');
  expect(stdout).toContain('Best possible');
});

test('a term proven impossible ends with its least bad timetable', () => {
  const file = join(folder, 'impossible.json');
  writeFileSync(file, THREE_DAYS_IN_PAIRS);
  const { status, json } = horarium(['solve', file, '--prove', '--time', '600', '--json']);
  expect(status).toBe(1);
  expect(json).toMatchObject({
    essential: 1,
    bound: null,
    provenOptimal: false,
    provenImpossible: true,
    proof: { verdict: 'impossible' },
  });
});

test('the best is the best given the pins', async () => {
  const problem = smallTerm({
    lessons: { A1: {}, A2: {} },
    rules: [{ kind: 'min-days-apart', scope: { of: 'classes' }, params: { days: 3 } }],
    weights: { essential: 50, important: 20, desirable: 1, preference: 0 },
  });
  const from = timetableOf({ A1: 'Wed 1 Ana' }, { A1: { pinned: ['start'] } });
  const { proof } = await prove(problem, { from });
  expect(proof).toEqual({ verdict: 'optimal', bound: 1, leftOut: [], hasPins: true });
});

test('a rule that is left out keeps the bound under the cost, and is named', async () => {
  const problem = smallTerm({ lessons: { A1: {} }, rules: [BEYOND_PROOF] });
  const { proof, score } = await prove(problem, { moves: 1000 });
  expect(proof).toMatchObject({ verdict: 'open', leftOut: ['min-days'] });
  expect(score.cost - proof.bound).toBeCloseTo(0.2, 3);
});

test('a term too large for the whole model is bounded by its staffing', async () => {
  const ids = Array.from({ length: 500 }, (_, position) => `A${position}`);
  const problem = smallTerm({ lessons: Object.fromEntries(ids.map((id) => [id, {}])) });
  const { proof } = await prove(problem, { moves: 0 });
  expect(proof.bound).toBeGreaterThan(0);
  expect(proof.leftOut).toContain('no-clashes');
  expect(proof.unavoidable).toMatchObject([
    { key: 'proof.unwanted', values: { cost: proof.bound } },
  ]);
});

const example = exampleTerm(say);
const unprovable = parseProblem({
  ...example,
  rules: [...example.rules, { id: 'beyond', ...BEYOND_PROOF }],
});

test('stopping ends the prover in the middle of its work', async () => {
  const { proof } = await prove(unprovable, { until: ({ proof }) => proof.leftOut.length > 0 });
  expect(proof.verdict).toBe('open');
  // Only the pool's own two threads are left.
  expect(process.report.getReport().workers).toHaveLength(2);
});

test('a prover that outgrows its memory gives up, and claims no more than it has shown', async () => {
  const request = { problem: example, seed: 1, moves: 200_000, prove: true };
  const search = (asked) => pool.solve({ ...asked, prove: false });
  const { proof, score } = await new ProvingSolve(search, request, 16).run();
  expect(proof.verdict).toBe('open');
  expect(proof.bound).toBeLessThan(score.cost);
});
