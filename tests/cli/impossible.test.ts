import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { horarium } from '../support/cli';
import { fixturePath } from '../support/fixtures';
import { THREE_DAYS, THREE_DAYS_IN_PAIRS } from '../support/impossible';
import { scratchFolder } from '../support/server';

const THIRD_DAY = 'Let Prof. Ana come on 3 days a week instead of 2.';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function solve(content, ...options) {
  const path = join(folder, 'term.json');
  writeFileSync(path, content);
  return horarium(['solve', path, '--threads', '1', '--seed', '1', ...options]);
}

test('solve warns of what counting finds, and ends with the least bad timetable and the ways out', () => {
  const { status, stdout, stderr } = solve(THREE_DAYS, '--moves', '100000');
  expect(status).toBe(1);
  expect(stderr).toContain('need 3 different days, but Prof. Ana may have lessons on only 2 days.');
  expect(stdout).toMatch(/Not feasible[^]*Proven impossible/);
  expect(stdout).toContain(THIRD_DAY);
});

test('a run by moves does without the exact model, and so claims no proof beyond counting', () => {
  const { json } = solve(THREE_DAYS_IN_PAIRS, '--moves', '100000', '--json');
  expect(json).toMatchObject({
    provenImpossible: false,
    reasons: [],
    diagnosis: { verdict: 'undecided', conflict: null },
  });
  expect(json.diagnosis.relaxations.map(({ message }) => message)).toContain(THIRD_DAY);
});

test('a run that is not counted in moves gets the proof', () => {
  const { json } = solve(THREE_DAYS_IN_PAIRS, '--strategy', 'm-fet', '--json');
  expect(json).toMatchObject({
    provenImpossible: true,
    diagnosis: { verdict: 'impossible', conflict: { provenBy: 'exact-model' } },
  });
});

test('a feasible result has no diagnosis', () => {
  const { json } = horarium(['solve', fixturePath('small.m-fet.xml'), '--moves', '9000', '--json']);
  expect(json).toMatchObject({
    feasible: true,
    provenImpossible: false,
    reasons: [],
    diagnosis: null,
  });
});
