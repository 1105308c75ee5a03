import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeFile } from '@/server/formats/write-file';
import { horarium } from '../support/cli';
import { withFacts } from '../support/facts';
import { scratchFolder } from '../support/server';
import { slot, smallTerm, timetableOf } from '../support/terms';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const places = { A1: 'Mon 1 Ana', B1: 'Tue 9' };
const problem = smallTerm({
  lessons: { A1: { duration: 2, fixedStart: slot('Wed 1') }, B1: { needsProfessor: false } },
  ...withFacts(places, {
    classes: { B: { toBeHired: true, codes: ['DCC1'] } },
    professors: {
      Ana: { leastHours: 8, mostHours: 12, preferences: [{ subjectId: 'A', level: 'high' }] },
    },
  }),
});
const term = join(folder, 'term.json');
writeFileSync(term, writeFile('a.json', { problem, timetable: timetableOf(places) }).content);

test('check leads with the summary, and names hours, vacancies and broken facts', () => {
  const { stdout } = horarium(['check', term]);
  expect(stdout).toMatch(
    /^What is broken: 2 essential breaches\..*\nClasses with someone who wanted them: 1 of 1\./,
  );
  expect(stdout).toContain('  Ana: 2 h · 8 to 12 h · 6 h short · Mon\n');
  expect(stdout).toContain('To be hired\n  DCC1 B: 1 h · Tue 18:30–19:20\n');
  expect(stdout).toMatch(/\n {2}A .*Wed 08:00–10:00/);
  expect(horarium(['check', term, '--json']).json).toMatchObject({
    summary: { broken: 2, choices: { wanted: 1 } },
    hours: [{ professorId: 'Ana', hours: 2, least: 8, most: 12, classIds: ['A'] }, {}, {}],
    vacancies: [{ classId: 'B', hours: 1 }],
  });
});

test('--workload writes the table, with levels only under --levels', () => {
  const out = join(folder, 'workload.csv');
  const written = (...flags) => [
    horarium(['convert', term, '--out', out, ...flags]).status,
    readFileSync(out, 'utf8'),
  ];
  expect(written('--workload')).toEqual([
    0,
    expect.stringContaining('Ana,,A,,Mon 08:00–10:00,Whole term,2,2,2,\r\n'),
  ]);
  expect(written('--workload', '--levels')).toEqual([
    0,
    expect.stringContaining('2,2,2,,High\r\n'),
  ]);
  expect(written('--levels')[0]).toBe(2);
});
