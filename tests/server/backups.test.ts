import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BackupShelf } from '@/server/db/backup/backup-shelf';
import { horarium } from '../support/cli';
import { founder, refusalOf } from '../support/client';
import { startDatabase } from '../support/database';
import { exampleWithAna } from '../support/department';
import { feasibleDraft, moveOf, publish } from '../support/drafts';
import { runWhen, startRun } from '../support/installation';
import { scratchFolder, startServer } from '../support/server';

const folder = scratchFolder();
const file = join(folder, 'first.gz');
const linesOf = (path) => gunzipSync(readFileSync(path)).toString().split('\n');
const rowsOf = (path) => linesOf(path).slice(1).sort();

let server, outside, admin, term;
beforeAll(async () => {
  [server, outside] = await Promise.all([
    startServer({ env: { HORARIUM_THREADS: '1' } }),
    startDatabase(),
  ]);
  admin = await founder(server);
  term = { termId: await exampleWithAna(admin, admin.departmentId) };
  await admin.api.answers.save.mutate({
    ...term,
    professorId: 'professor-1',
    note: 'Olá\n"\\\u2028 😀',
  });
  const draft = await feasibleDraft(admin, term.termId);
  await admin.api.drafts.edit.mutate(await moveOf(admin, draft, 'society-1.1'));
  await publish(admin, draft);
  await runWhen(admin, await startRun(admin, term, 1), ({ status }) => status === 'finished');
  expect(horarium(['backup', file, '--data', server.data]).status).toBe(0);
});
afterAll(async () => {
  await Promise.all([server.dispose(), outside.dispose()]);
  rmSync(folder, { recursive: true });
});

test('a backup moves an installation to an outside PostgreSQL and on to a new embedded one, row for row', () => {
  const [second, third] = ['second.gz', 'third.gz'].map((name) => join(folder, name));
  const there = { DATABASE_URL: outside.url, HORARIUM_DATA: folder };
  const fresh = ['--data', join(folder, 'fresh')];
  const steps = [
    horarium(['restore', file], there),
    horarium(['backup', second], there),
    horarium(['restore', second, ...fresh]),
    horarium(['backup', third, ...fresh]),
  ];
  expect(steps.map(({ status, stderr }) => [status, stderr])).toEqual(Array(4).fill([0, '']));
  expect(rowsOf(file).length).toBeGreaterThan(300);
  expect(rowsOf(third)).toEqual(rowsOf(file));
  expect(linesOf(file)).not.toContain('"secrets"');
});

test('a restore while serving takes the installation back, and keeps what it replaced', async () => {
  await admin.api.terms.delete.mutate(term);
  const { status, stdout } = horarium(['restore', file, '--data', server.data]);
  expect(status).toBe(0);
  const hasDeletedTerm = (path) => linesOf(path).join().includes('"deleted_at":"');
  expect([file, /saved in (\S+)\./.exec(stdout)[1]].map(hasDeletedTerm)).toEqual([false, true]);
  expect((await refusalOf(admin.api.terms.get.query(term))).code).toBe('UNAUTHORIZED');
  await admin.signIn(admin.email);
  expect((await admin.api.versions.published.query(term)).number).toBe(1);
  await runWhen(admin, await startRun(admin, term, 1), ({ status: state }) => state === 'finished');
});

const rewritten = (change) => gzipSync(change(linesOf(file)).join('\n'));

test.for([
  ['cut short', () => readFileSync(file).subarray(0, -20), 'damaged'],
  [
    'with a byte changed',
    () => readFileSync(file).map((byte, at) => (at === 2000 ? byte ^ 1 : byte)),
    'damaged',
  ],
  ['of another kind', () => 'Subject,Class', 'damaged'],
  ['with a line missing', () => rewritten((lines) => lines.toSpliced(20, 1)), 'damaged'],
  [
    'with a broken reference',
    () => rewritten((lines) => lines.map((line) => line.replace('"class_id":"', '"class_id":"x'))),
    'damaged',
  ],
  [
    'from a newer version',
    () => rewritten((lines) => lines.with(0, lines[0].replace(/]}$/, ',9999999999999]}'))),
    'newer version',
  ],
])('a backup %s is refused, and changes nothing', async ([, make, words]) => {
  const bad = join(folder, 'bad.gz');
  writeFileSync(bad, make());
  const { status, stderr } = horarium(['restore', bad, '--data', server.data]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
  expect(await admin.api.runs.list.query(term)).toHaveLength(2);
});

test('the embedded default takes a backup a day, and keeps the last fourteen', async () => {
  expect(
    readdirSync(join(server.data, 'backups')).filter((name) => name.startsWith('daily')),
  ).toHaveLength(1);
  const shelf = new BackupShelf(outside.pool, join(folder, 'shelf'));
  const taken = [];
  for (let day = 0; day < 15; day++) taken.push(await shelf.take('daily'));
  const kept = () =>
    readdirSync(join(folder, 'shelf/backups')).map((name) => join(folder, 'shelf/backups', name));
  await shelf.takeDailyIfDue();
  expect(kept()).toEqual(taken.slice(1));
  utimesSync(taken[14], 0, 0);
  await shelf.takeDailyIfDue();
  expect(kept().slice(0, -1)).toEqual(taken.slice(2));
});

test('a database from a newer version is refused', async () => {
  await outside.pool.query(
    "insert into drizzle.__drizzle_migrations (hash, created_at) values ('x', 9999999999999)",
  );
  await expect(startServer({ data: folder, env: { DATABASE_URL: outside.url } })).rejects.toThrow(
    /Exit status 2: .*newer version/,
  );
});
