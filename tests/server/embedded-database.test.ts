import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { preparePackagedBinaries } from '@/server/db/embedded/packaged-binaries';
import { STAND_IN } from '@/server/db/embedded/run-program';
import { migrateDatabase } from '@/server/db/migrate';
import { horarium } from '../support/cli';
import { founder, Visitor } from '../support/client';
import { startDatabase } from '../support/database';
import { PATIENCE } from '../support/installation';
import { findInstalledPostgres, findOlderPostgres } from '../support/programs';
import { BIN, environment, scratchFolder, startServer } from '../support/server';

const older = findOlderPostgres();
const installed = await findInstalledPostgres();

function ownFolder() {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test.skipIf(!older)(
  'a folder of another major version comes over as the message says',
  async () => {
    const data = ownFolder();
    const env = { HORARIUM_POSTGRES: older.binaries };
    let server = await startServer({ data, env });
    const { api, departmentId, email } = await founder(server);
    await api.terms.openExample.mutate({ departmentId });
    const terms = await api.terms.list.query({ departmentId });
    await server.stop();
    const passwordFile = join(data, 'postgres-password');
    const password = readFileSync(passwordFile, 'utf8');

    await expect(startServer({ data })).rejects.toThrow(
      new RegExp(`Exit status 2: .* made by PostgreSQL ${older.version}, .* runs PostgreSQL 18`),
    );
    const file = join(data, 'all.gz');
    expect(horarium(['backup', file, '--data', data], env).status).toBe(0);
    renameSync(join(data, 'postgres'), join(data, 'postgres-old'));
    expect(horarium(['restore', file, '--data', data]).status).toBe(0);

    server = await startServer({ data });
    try {
      const returning = new Visitor(server.url);
      await returning.signIn(email);
      expect(await returning.api.terms.list.query({ departmentId })).toEqual(terms);
    } finally {
      await server.stop();
    }
    // The old cluster can still be opened, and the password is in one private file.
    expect(readFileSync(passwordFile, 'utf8')).toBe(password);
    expect(statSync(passwordFile).mode & 0o077).toBe(0);
    expect(readdirSync(data).filter((name) => name.includes('password'))).toHaveLength(1);
  },
);

test.skipIf(!installed)(
  'an installed PostgreSQL is preferred, and takes turns with the npm copy at one folder',
  async () => {
    const data = ownFolder();
    const packaged = preparePackagedBinaries(data, STAND_IN !== undefined);
    const lastRunFrom = () =>
      dirname(readFileSync(join(data, 'postgres/postmaster.opts'), 'utf8').split(' "')[0]);
    const first = await startServer({ data, env: { HORARIUM_POSTGRES: packaged } });
    const { api, departmentId, email } = await founder(first);
    await api.terms.openExample.mutate({ departmentId });
    const terms = await api.terms.list.query({ departmentId });
    await first.stop();

    const debian = installed.startsWith('/usr/lib/postgresql');
    for (const [env, binaries] of [
      [{}, installed],
      [debian ? { HORARIUM_POSTGRES: packaged } : { PATH: '/nowhere' }, packaged],
    ]) {
      const server = await startServer({ data, env });
      try {
        const returning = new Visitor(server.url);
        await returning.signIn(email);
        expect(await returning.api.terms.list.query({ departmentId })).toEqual(terms);
        expect(lastRunFrom()).toBe(realpathSync(binaries));
      } finally {
        await server.stop();
      }
    }
  },
);

test.for([
  ['echo out of luck >&2; exit 7', 'initdb ended with exit code 7. out of luck'],
  ['kill -KILL $$', 'initdb was ended by the signal SIGKILL.'],
])('a program that does “%s” is reported', async ([script, said]) => {
  const binaries = ownFolder();
  chmodSync(binaries, 0o755);
  const programs = { pg_ctl: 'echo "pg_ctl (PostgreSQL) 18.1"', initdb: script };
  for (const [name, body] of Object.entries(programs))
    writeFileSync(join(binaries, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  await expect(
    startServer({ data: ownFolder(), env: { HORARIUM_POSTGRES: binaries } }),
  ).rejects.toThrow(said);
});

test('a backup removes what killed ones left, and nothing that may still be written', async () => {
  const { url, pool, dispose } = await startDatabase();
  onTestFinished(dispose);
  await migrateDatabase(pool);
  const folder = ownFolder();
  const env = { DATABASE_URL: url };
  const names = () => readdirSync(folder).sort();
  const holder = await pool.connect();
  await holder.query('begin; lock table users');
  const heldBackup = async (name) => {
    const child = spawn(process.execPath, [BIN, 'backup', join(folder, name)], {
      env: environment(env),
    });
    const part = await vi.waitUntil(() => names().find((file) => file.startsWith(name)), PATIENCE);
    return { child, part, exited: once(child, 'exit') };
  };
  const [killed, live] = await Promise.all([heldBackup('killed'), heldBackup('live')]);
  killed.child.kill('SIGKILL');
  await killed.exited;
  const [oldRelease, recent, stranger] = ['daily.horarium.gz', 'next', 'film'].map(
    (name) => `${name}.${randomUUID()}.part`,
  );
  for (const name of [oldRelease, recent, stranger]) writeFileSync(join(folder, name), '');
  for (const name of [oldRelease, stranger, live.part]) utimesSync(join(folder, name), 0, 0);
  expect(names()).toContain(killed.part);

  const next = spawn(process.execPath, [BIN, 'backup', join(folder, 'next')], {
    env: environment(env),
  });
  const exits = Promise.all([live.exited, once(next, 'exit')]);
  await vi.waitUntil(() => names().some((name) => name.startsWith('next.horarium-')), PATIENCE);
  holder.release(true);
  expect((await exits).map(([status]) => status)).toEqual([0, 0]);
  expect(names()).toEqual([stranger, 'live', 'next', recent]);
});
