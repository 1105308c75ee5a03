import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '@/server/package-path';
import { horarium } from '../support/cli';
import { Visitor } from '../support/client';
import { scratchFolder, startServer } from '../support/server';
import { promisedNames } from './promised';
import { comparable, survey } from './survey';

const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name));
const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

let offered;
beforeAll(() => {
  offered = new Set(promisedNames());
});

describe.each(RELEASES)('release %s', (release) => {
  const kept = (name) => join(import.meta.dirname, release, name);
  const answers = JSON.parse(gunzipSync(readFileSync(kept('answers.json.gz'))));

  test('its commands, settings, routes, rules and stored messages are all still there', () => {
    const names = readFileSync(kept('names.txt'), 'utf8').trim().split('\n');
    expect(names.filter((name) => !offered.has(name))).toEqual([]);
  });

  test('its database opens whole', async () => {
    const data = join(scratch, release);
    expect(horarium(['restore', kept('backup.gz'), '--data', data]).stderr).toBe('');
    const server = await startServer({ data });
    onTestFinished(() => server.dispose());
    const coordinator = new Visitor(server.url);
    expect(await coordinator.signIn(answers.email)).toBeNull();
    const seen = comparable(answers.seen);
    // An event's title may have gained its subject's code, which 0.1.0 left out.
    const subjects = seen.terms.flatMap(({ setup }) => setup.subjects);
    const events = seen.events.map(([uid, start, title]) => {
      const named = subjects.filter(({ name }) => title.startsWith(name));
      return [
        uid,
        start,
        expect.toBeOneOf([title, ...named.map(({ code }) => `${code} ${title}`)]),
      ];
    });
    expect(await survey(coordinator, answers.where)).toMatchObject({ ...seen, events });
  });

  test('its export opens whole, and means what it meant', () => {
    const again = join(scratch, `${release}.json`);
    expect(horarium(['convert', kept('term.json'), '--out', again]).status).toBe(0);
    const { problem, timetable } = JSON.parse(readFileSync(kept('term.json')));
    expect(JSON.parse(readFileSync(again))).toMatchObject({
      problem: { ...problem, version: expect.any(Number) },
      timetable,
    });
    const violations = answers.checked.violations.map((found) => ({
      ...found,
      message: expect.any(String),
    }));
    expect(horarium(['check', kept('term.json'), '--json']).json).toMatchObject({
      ...answers.checked,
      violations,
    });
    const { json } = horarium(['solve', kept('term.json'), '--time', '0.1', '--json']);
    expect(Object.keys(json)).toEqual(expect.arrayContaining(answers.solveFields));
  });
});

/** This package with one more migration, as a later version would have. Returns its command. */
function laterVersion() {
  const root = join(scratch, 'later');
  for (const part of ['package.json', 'bin', 'dist', 'server/db/migrations'])
    cpSync(packagePath(part), join(root, part), { recursive: true });
  symlinkSync(packagePath('node_modules'), join(root, 'node_modules'));
  const migrations = join(root, 'server/db/migrations');
  const journal = JSON.parse(readFileSync(join(migrations, 'meta/_journal.json')));
  const last = journal.entries.at(-1);
  journal.entries.push({ ...last, idx: last.idx + 1, when: last.when + 1, tag: 'later' });
  writeFileSync(join(migrations, 'meta/_journal.json'), JSON.stringify(journal));
  writeFileSync(join(migrations, 'later.sql'), 'update departments set name = upper(name);');
  const snapshot = (index) =>
    join(migrations, `meta/${String(index).padStart(4, '0')}_snapshot.json`);
  cpSync(snapshot(last.idx), snapshot(last.idx + 1));
  return (args) => horarium(args, {}, join(root, 'bin/horarium.js'));
}

test('an upgrade takes a backup first, which either version can restore', () => {
  const later = laterVersion();
  const [data, fresh] = ['upgraded', 'gone-back'].map((name) => ['--data', join(scratch, name)]);
  const people = (run, where) => run(['admin', ...where, 'list']);
  horarium(['restore', join(import.meta.dirname, RELEASES[0], 'backup.gz'), ...data]);
  expect(people(later, data).stdout).toContain('PHYSICS');
  expect(people(horarium, data).stderr).toContain('newer version');

  const shelf = join(data[1], 'backups');
  const taken = readdirSync(shelf).filter((name) => name.startsWith('before-upgrade'));
  expect(taken).toHaveLength(1);
  horarium(['restore', join(shelf, taken[0]), ...fresh]);
  expect(people(horarium, fresh).stdout).toContain('Physics');
  expect(later(['restore', join(shelf, taken[0]), ...data]).status).toBe(0);
  expect(people(later, data).stdout).toContain('PHYSICS');
});
