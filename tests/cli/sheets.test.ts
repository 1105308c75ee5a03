import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { horarium } from '../support/cli';
import { fixturePath } from '../support/fixtures';

const folder = mkdtempSync(join(tmpdir(), 'horarium-sheets-'));
afterAll(() => rmSync(folder, { recursive: true }));

const sheet = join(folder, 'oferta.csv');
writeFileSync(
  sheet,
  'Depto;Disciplina;Turma;Quem;Horário\nGEO;Solos;01;Ana Sá;24M12\nHIS;Roma;01;Rui Sá;2X1\nHIS;Egito;01;Rui Sá;Seg\nGEO;Água;01;Ana Sá;35T23',
);

test('every objection is printed, under how the columns were read', () => {
  const { status, stderr } = horarium(['check', sheet]);
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /Horário → Times, such as “24M12”: Mon, Wed · M1 M2[^]*--column "Quem=professor"[^]*Row 3, column E[^]*Row 4, column E/,
  );
});

test('flags name a column, keep some rows, choose the week and leave the times free', () => {
  const out = join(folder, 'term.json');
  const flags = [
    '--column',
    'Quem=Professor',
    '--where',
    'depto=geo',
    '--week',
    'unb',
    '--draft',
    'times',
  ];
  expect(horarium(['convert', sheet, ...flags, '--out', out]).status).toBe(0);
  const { problem, timetable } = JSON.parse(readFileSync(out, 'utf8'));
  expect(problem.professors.map(({ name }) => name)).toEqual(['Ana Sá']);
  expect(problem.lessons.map(({ fixedStart }) => fixedStart)).toEqual([null, null, null, null]);
  expect(timetable.placements.map(({ start }) => start.period)).toEqual([
    '0800',
    '0800',
    '1400',
    '1400',
  ]);

  const later = horarium(['check', out]);
  expect(later.stdout).toMatch(/Feasible.*\nWarning: no class has students/);
});

test('sheets that say no more than release 0.1.0 could read keep its week and its rules', () => {
  const out = join(folder, 'old.json');
  horarium([
    'convert',
    fixturePath('sheets/classes.csv'),
    fixturePath('sheets/preferences.csv'),
    '--out',
    out,
  ]);
  const { week, rules, lessons } = JSON.parse(readFileSync(out, 'utf8')).problem;
  expect(week.periods.map(({ id }) => id)).toEqual(['8', '10', '12', '14', '16']);
  expect(rules.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['max-lessons', 'break-times']),
  );
  expect(lessons[0]).toMatchObject({ duration: 1, size: 45 });
});
