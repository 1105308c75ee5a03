import { setTimeout as delay } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { founder } from '../support/client';
import { startDatabase } from '../support/database';
import { endlessTerm, PATIENCE, runWhen, startRun } from '../support/installation';
import { launch, startServer } from '../support/server';

let database, web, coordinator, term;
beforeAll(async () => {
  database = await startDatabase();
  web = await startServer({ env: { DATABASE_URL: database.url, HORARIUM_WORKER: 'false' } });
  coordinator = await founder(web);
  term = await endlessTerm(coordinator);
});
afterAll(async () => {
  await web.dispose();
  await database.dispose();
});

async function workerRunning(seconds) {
  const worker = await launch(['worker', '--threads', '1'], /ready for runs/, {
    DATABASE_URL: database.url,
  });
  const run = await startRun(coordinator, term, seconds);
  await runWhen(coordinator, run, ({ status }) => status === 'running');
  return { worker, run };
}

test('a connection that dies as a transaction begins gives its place in the pool back', async () => {
  const { pool, db } = database;
  const ask = () => db.transaction((tx) => tx.execute(sql`select 1 as one`));
  for (let count = 0; count < pool.options.max; count++) {
    pool.once('acquire', (client) => client.connection.stream.destroy());
    await expect(ask()).rejects.toThrow('begin');
  }
  expect((await ask()).rows).toEqual([{ one: 1 }]);
  expect(pool.totalCount).toBe(pool.idleCount);
});

test('a run that ends while the database is away is stored when it is back', async () => {
  const { worker, run } = await workerRunning(3);
  await database.cluster.stop();
  await delay(4000);
  await database.cluster.start();
  const { best } = await runWhen(coordinator, run, ({ status }) => status === 'finished');
  expect(best).not.toBeNull();
  const { rows } = await database.pool.query('select attempt from runs where id = $1', [run.runId]);
  expect(rows).toEqual([{ attempt: 1 }]);
  expect(await worker.stop()).toBe(0);
});

test('a worker in mid-run can be stopped while the database is away', async () => {
  const { worker } = await workerRunning(60);
  await database.cluster.stop();
  const status = await worker.stop('SIGTERM');
  await database.cluster.start();
  expect(status).toBe(0);
});

test('a query that never ends does not keep the server from stopping', async () => {
  const holder = await database.pool.connect();
  try {
    await holder.query('begin; lock table answer_sheets');
    const saving = coordinator.api.answers.save
      .mutate({ ...term, professorId: 'professor-1', note: 'held up' })
      .catch(() => 'cut off');
    const waiting = () => holder.query('select from pg_locks where not granted');
    await vi.waitUntil(async () => (await waiting()).rowCount > 0, PATIENCE);
    expect(await web.stop('SIGTERM')).toBe(3);
    expect(web.output()).toContain('Part of stopping took more than 10 s');
    expect(await saving).toBe('cut off');
  } finally {
    holder.release(true);
  }
});
