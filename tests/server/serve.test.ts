import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { founder, refusalOf, Visitor } from '../support/client';
import { startDatabase } from '../support/database';
import { endlessTerm, runWhen as stateWhen } from '../support/installation';
import { startServer } from '../support/server';

let server, coordinator, termId;
beforeAll(async () => {
  server = await startServer();
  coordinator = await founder(server);
  ({ termId } = await endlessTerm(coordinator));
});
afterAll(() => server.dispose());

const runWhen = (run, condition) => stateWhen(coordinator, { termId, ...run }, condition);

test('it listens on loopback and reports its health', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect((await fetch(`${server.url}/api/health`)).status).toBe(200);
});

test('the first link works once, and only the right password signs in, at either name of loopback', async () => {
  expect(await refusalOf(founder(server))).toMatchObject({
    sentence: { key: 'refusals.deadLink' },
  });
  for (const url of [server.url, server.url.replace('127.0.0.1', 'localhost')]) {
    const visitor = new Visitor(url);
    expect(await visitor.signIn(coordinator.email, 'not the password')).toBe('credentials');
    expect(await refusalOf(visitor.api.accounts.me.query())).toMatchObject({
      code: 'UNAUTHORIZED',
    });
    await visitor.signIn(' FOUNDER@example.edu');
    expect(await visitor.api.accounts.me.query()).toMatchObject({ name: 'Fernanda' });
    const copy = new Visitor(url, { cookie: visitor.cookie });
    expect((await visitor.auth('signout')).origin).toBe(url);
    expect(await refusalOf(copy.api.accounts.me.query())).toMatchObject({ code: 'UNAUTHORIZED' });
  }
});

test('runs queue, send news, and can be stopped keeping their best', async () => {
  const { socket, news } = await coordinator.listen();
  const first = await coordinator.api.runs.start.mutate({ termId, seconds: 600 });
  const second = await coordinator.api.runs.start.mutate({ termId, seconds: 600 });
  const running = await runWhen(first, ({ score }) => score?.feasible);
  await coordinator.api.runs.stop.mutate({ termId, ...second });
  await coordinator.api.runs.stop.mutate({ termId, ...first });
  const stopped = await runWhen(first, ({ status }) => status === 'stopped');
  expect(stopped.score.cost).toBeLessThanOrEqual(running.score.cost);
  expect(stopped.best.score).toEqual(stopped.score);
  expect(stopped.points.at(-1).cost).toBe(stopped.score.cost);
  expect(await runWhen(second, ({ status }) => status === 'stopped')).toMatchObject({ best: null });
  expect(news).toContainEqual({ topic: 'runs', termId, departmentId: coordinator.departmentId });
  socket.close();
});

test('a second copy on the same folder is refused, and harms nothing', async () => {
  await expect(startServer({ data: server.data })).rejects.toThrow(
    /Exit status 2: Another Horarium/,
  );
  expect((await fetch(`${server.url}/api/health`)).status).toBe(200);
});

test('Ctrl-C stops everything; after a restart the session holds and the run carries on', async () => {
  const run = await coordinator.api.runs.start.mutate({ termId, seconds: 600 });
  const before = await runWhen(run, ({ score }) => score?.feasible);
  expect(await server.stop('SIGINT')).toBe(0);
  expect(existsSync(join(server.data, 'postgres/postmaster.pid'))).toBe(false);
  expect(server.output()).not.toMatch(/"level":[456]0/);

  server = await startServer({ data: server.data, port: Number(new URL(server.url).port) });
  expect(server.firstLink).toBeUndefined();
  const after = await runWhen(
    run,
    ({ status, seconds }) => status === 'running' && seconds > before.seconds + 1,
  );
  expect(after.score.cost).toBeLessThanOrEqual(before.score.cost);
  await coordinator.api.runs.stop.mutate({ termId, ...run });
});

test('with DATABASE_URL it uses that server and starts none', async () => {
  const database = await startDatabase();
  const outside = await startServer({ env: { DATABASE_URL: database.url } });
  try {
    await founder(outside);
    expect((await database.pool.query('select name from users')).rows).toEqual([
      { name: 'Fernanda' },
    ]);
    expect(existsSync(join(outside.data, 'postgres'))).toBe(false);
  } finally {
    await outside.dispose();
    await database.dispose();
  }
});
