import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import pg from 'pg';
import { pino } from 'pino';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkDatabase } from '@/server/db/check-database';
import { connect as connectPool } from '@/server/db/database';
import { STAND_IN } from '@/server/db/embedded/run-program';
import { migrateDatabase } from '@/server/db/migrate';
import { MIGRATION_LOCK } from '@/server/db/migration-list';
import { announce, listenForNews } from '@/server/db/news';
import { horarium } from '../support/cli';
import { founder } from '../support/client';
import { startDatabase } from '../support/database';
import { PATIENCE } from '../support/installation';
import { findPgBouncer } from '../support/programs';
import { launch, scratchFolder, startServer } from '../support/server';

const pgBouncer = findPgBouncer();
const silent = pino({ level: 'silent' });
const folder = scratchFolder();
let database;
beforeAll(async () => {
  database = await startDatabase();
});
afterAll(async () => {
  await database.dispose();
  rmSync(folder, { recursive: true });
});

const urlWith = (parts) => Object.assign(new URL(database.url), parts).href;
const advisoryLocks = async () =>
  (await database.pool.query("select from pg_locks where locktype = 'advisory'")).rowCount;

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

describe.skipIf(!pgBouncer)('through PgBouncer', () => {
  async function pooled(mode, more = '') {
    const spare = createServer();
    const port = await listening(spare);
    await once(spare.close(), 'close');
    const target = new URL(database.url);
    const settings = join(folder, `${port}.ini`);
    writeFileSync(
      settings,
      `[databases]
postgres = host=127.0.0.1 port=${target.port} user=horarium password=${target.password}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = ${mode}
${more}`,
    );
    chmodSync(folder, 0o755);
    const child = spawn(pgBouncer, [settings], { ...STAND_IN });
    onTestFinished(async () => void (child.kill('SIGKILL') && (await once(child, 'exit'))));
    let log = '';
    child.stderr.on('data', (chunk) => (log += chunk));
    await vi.waitUntil(() => log.includes('process up'), PATIENCE);
    return urlWith({ port });
  }

  test.for(['transaction', 'statement'])('%s mode is refused, with no lock taken', async (mode) => {
    await expect(
      startServer({ data: folder, env: { DATABASE_URL: await pooled(mode) } }),
    ).rejects.toThrow(/Exit status 2: .*pool_mode = session/);
    expect(await advisoryLocks()).toBe(0);
  });

  test('a pooler that hands its sessions out in turn is found too', async () => {
    const url = await pooled('transaction', 'server_round_robin = 1');
    const others = new pg.Pool({ connectionString: url });
    await Promise.all([1, 2, 3, 4, 5].map(() => others.query('select pg_sleep(0.2)')));
    await others.end();
    await expect(checkDatabase(url, 500)).rejects.toThrow('serve.sharedSessions');
  });

  test('session mode serves and brings news, and keeps no lock though sessions are not reset', async () => {
    const url = await pooled('session', 'server_reset_query =');
    const server = await startServer({ env: { DATABASE_URL: url } });
    try {
      const coordinator = await founder(server);
      const { socket, news } = await coordinator.listen();
      await coordinator.api.terms.openExample.mutate({ departmentId: coordinator.departmentId });
      await vi.waitUntil(() => news.some(({ topic }) => topic === 'terms'), PATIENCE);
      socket.close();
      expect(await advisoryLocks()).toBe(0);
    } finally {
      await server.dispose();
    }
  });
});

test('a start that waits for a lock says whose, can be interrupted, and goes on once it is freed', async () => {
  const holder = await database.pool.connect();
  onTestFinished(() => holder.release(true));
  await holder.query(`select pg_advisory_lock(${MIGRATION_LOCK})`);
  const advice = `select pg_terminate_backend(${holder.processID});`;
  const start = () => launch(['worker'], /gives up.*\n/, { DATABASE_URL: database.url });
  const [interrupted, patient] = await Promise.all([start(), start()]);
  expect(interrupted.output()).toContain(advice);
  expect(await interrupted.stop('SIGINT')).toBe(3);
  expect(interrupted.output()).not.toContain('cut short');
  await database.pool.query(advice);
  await vi.waitUntil(() => patient.output().includes('ready for runs'), PATIENCE);
  expect(await patient.stop()).toBe(0);
});

test('a LATIN1 database is refused, and what it holds moves to a UTF8 one as the message says', async () => {
  for (const encoding of ['LATIN1', 'UTF8'])
    await database.pool.query(
      `create database "${encoding}" encoding '${encoding}' locale 'C' locale_provider libc template template0`,
    );
  const [latin, unicode] = ['LATIN1', 'UTF8'].map((pathname) => urlWith({ pathname }));
  const pools = [latin, unicode].map(
    (connectionString) => connectPool(connectionString, silent).pool,
  );
  onTestFinished(async () => void (await Promise.all(pools.map((pool) => pool.end()))));
  await migrateDatabase(pools[0]);
  await pools[0].query("insert into departments (name, time_zone) values ('Computação', 'UTC')");

  await expect(startServer({ data: folder, env: { DATABASE_URL: latin } })).rejects.toThrow(
    /Exit status 2: The database’s encoding is LATIN1/,
  );
  const file = join(folder, 'latin.gz');
  expect(horarium(['backup', file], { DATABASE_URL: latin }).status).toBe(0);
  expect(horarium(['restore', file], { DATABASE_URL: unicode }).status).toBe(0);
  expect((await pools[1].query('select name from departments')).rows).toEqual([
    { name: 'Computação' },
  ]);
});

test('a news connection that goes silent is replaced, and the gap is reported', async () => {
  const links = [];
  const proxy = createServer((near) => {
    const far = connect(Number(new URL(database.url).port), '127.0.0.1');
    for (const socket of [near, far]) socket.on('error', () => undefined);
    near.pipe(far).pipe(near);
    links.push([near, far]);
  });
  const silence = () => links.flat().forEach((socket) => socket.unpipe().pause());
  const listener = { onNotice: vi.fn(), onGap: vi.fn() };
  const stop = await listenForNews(urlWith({ port: await listening(proxy) }), listener, silent, {
    everyMs: 50,
    patienceMs: 1500,
  });
  silence();
  await vi.waitUntil(() => listener.onGap.mock.calls.length > 0, PATIENCE);
  await announce(database.db, { topic: 'restored' });
  await vi.waitFor(
    () => expect(listener.onNotice).toHaveBeenCalledWith({ topic: 'restored' }),
    PATIENCE,
  );
  silence();
  await stop();
  for (const socket of links.flat()) socket.destroy();
  proxy.close();
});

test('a certificate of the institution’s own authority is trusted through sslrootcert', async ({
  skip,
}) => {
  const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => join(folder, name));
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost'.split(' ');
  spawnSync('openssl', [...request, '-keyout', key, '-out', certificate]);
  skip(!existsSync(certificate), 'openssl is not installed');
  chmodSync(folder, 0o755);
  if (STAND_IN) chownSync(key, STAND_IN.uid, STAND_IN.gid);
  for (const setting of [`ssl_key_file = '${key}'`, `ssl_cert_file = '${certificate}'`, 'ssl = on'])
    await database.pool.query(`alter system set ${setting}`);
  await database.pool.query('select pg_reload_conf()');

  const url = urlWith({ hostname: 'localhost', search: 'sslmode=verify-full' });
  await vi.waitFor(() => checkDatabase(`${url}&sslrootcert=${certificate}`), PATIENCE);
  const refusal = (DATABASE_URL) => horarium(['admin', 'list'], { DATABASE_URL }).stderr;
  expect(refusal(url)).toContain('sslrootcert=/path/to/ca.pem');
  expect(refusal(`${url}&sslrootcert=${folder}/absent.pem`)).toMatch(/DATABASE_URL.*absent\.pem/);
});
