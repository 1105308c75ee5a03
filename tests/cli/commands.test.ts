import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeFile } from '@/server/formats/write-file';
import { SolverPool } from '@/server/pool/solver-pool';
import { exampleTerm } from '@/server/presets/example-term';
import { horarium } from '../support/cli';
import { fixture, fixturePath } from '../support/fixtures';
import { scratchFolder } from '../support/server';
import { say } from '../support/terms';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function scratch(name, content) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const term = fixturePath('small.m-fet.xml');
const solution = fixturePath('small.solutions.json');
const example = scratch('example.json', writeFile('a.json', { problem: exampleTerm(say) }).content);

test('check prints one JSON object, by the weights given', () => {
  const { status, json } = horarium(['check', term, solution, '--weights', '50,20,3,20', '--json']);
  expect(status).toBe(0);
  expect(json).toEqual({
    summary: expect.objectContaining({ broken: 0 }),
    hours: expect.any(Array),
    vacancies: [],
    feasible: true,
    cost: 13,
    essential: 0,
    important: 0,
    desirable: 1,
    preference: 0.5,
    unhonoured: [],
    violations: [
      expect.objectContaining({
        tier: 'desirable',
        count: 1,
        lessonIds: ['7'],
        message: 'Programação T2 is on Terça 08:00 + 10:00, when Turma A is not available.',
      }),
    ],
  });
});

test("check exits 1 for an infeasible timetable, and explains it in the terminal's language", () => {
  const clashing = scratch('clash.json', '{"solutions":[{"teachers":[1,1,1],"times":[0,5,0]}]}');
  const { status, stdout } = horarium(['check', term, clashing], { LC_ALL: 'pt_BR.UTF-8' });
  expect(status).toBe(1);
  expect(stdout).toContain(
    'Prof. Anna tem Lógica T1 (1/2) e Programação T2 ao mesmo tempo: Segunda 08:00–10:00.',
  );
});

test('solve repeats itself given moves and a seed, and check agrees with what it wrote', () => {
  const solve = (out) =>
    horarium([
      'solve',
      example,
      '--moves',
      '300001',
      '--seed',
      '5',
      '--threads',
      '2',
      '--json',
      '--out',
      scratch(out),
    ]).json;
  const { seconds, secondsToBest, ...first } = solve('first.json');
  expect(first).toMatchObject({ moves: 300_001, provenOptimal: false });
  expect(secondsToBest).toBeLessThanOrEqual(seconds);
  expect(solve('second.json')).toMatchObject(first);
  expect(first).toMatchObject(horarium(['check', scratch('first.json'), '--json']).json);
});

test('solve starts from a given timetable, and stops at a target or at the first feasible one', () => {
  expect(
    horarium(['solve', term, solution, '--target', '6', '--time', '600', '--json']).json,
  ).toMatchObject({ cost: 6, feasible: true });
  expect(horarium(['solve', term, solution, '--moves', '0', '--json']).json).toMatchObject({
    cost: 6,
    moves: 0,
  });
  expect(
    horarium(['solve', example, '--first-feasible', '--time', '600', '--json']).json.feasible,
  ).toBe(true);
});

test('a solve with no limit ends when asked, with its best so far', async () => {
  const pool = new SolverPool(2);
  const stop = new AbortController();
  const result = await pool.solve({
    problem: exampleTerm(say),
    seed: 1,
    signal: stop.signal,
    onProgress: ({ score }) => score.feasible && stop.abort(),
  });
  await pool.close();
  expect(result.score.feasible).toBe(true);
});

test('convert goes by the ending, and says what the format cannot hold', () => {
  expect(horarium(['convert', term, solution, '--out', scratch('both.json')])).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(
    horarium(['convert', scratch('both.json'), '--out', scratch('back.m-fet.xml')]).stderr,
  ).toContain('Left out: the timetable');
  horarium(['convert', scratch('both.json'), '--out', scratch('back.solutions.json')]);
  expect(
    horarium(['check', scratch('back.m-fet.xml'), scratch('back.solutions.json'), '--json']).json
      .cost,
  ).toBe(6);
});

test.each([
  [
    ['check', scratch('cut.xml', fixture('small.m-fet.xml').slice(0, 900)), solution],
    /cut.xml: Line \d+: The file ends too soon/,
  ],
  [['check', term], /no timetable/],
  [['solve', scratch('absent.xml')], /absent.xml: There is no such file/],
  [['solve', term, '--time', '600', '--out', 'result.doc'], /does not say which format/],
  [['solve', term, '--time', '600', '--out', scratch('no/folder.json')], /no such file or folder/],
  [['solve', term, '--weights', '1,2,3'], /four numbers/],
  [['solve', term, '--time', 'soon'], /Give a number/],
  [['convert', term], /--out/],
])('bad input exits 2 with a message: %#', (args, message) => {
  expect(horarium(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a calendar of a term with no dates names the flag that gives them', () => {
  const { status, stderr } = horarium(['convert', term, solution, '--out', scratch('week.ics')]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('--dates FIRST,LAST')]);
});
