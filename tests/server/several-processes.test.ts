import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { founder, refusalOf, Visitor } from '../support/client';
import { startDatabase } from '../support/database';
import { endlessTerm, PATIENCE, runWhen, startRun } from '../support/installation';
import { launch, startServer } from '../support/server';

let database, webs, coordinator, term;
const workers = new Set();

async function startWorker(env = {}) {
  const worker = await launch(['worker', '--threads', '1'], /ready for runs/, {
    DATABASE_URL: database.url,
    ...env,
  });
  workers.add(worker);
  return worker;
}

async function stopWorkers(signal) {
  const statuses = await Promise.all([...workers].map((worker) => worker.stop(signal)));
  workers.clear();
  return statuses;
}

const attemptsOf = async ({ runId }) =>
  (await database.pool.query('select attempt from runs where id = $1', [runId])).rows[0].attempt;

beforeAll(async () => {
  database = await startDatabase();
  const env = {
    DATABASE_URL: database.url,
    HORARIUM_WORKER: 'false',
    HORARIUM_RUNS_A_DEPARTMENT: '4',
    HORARIUM_RUN_SECONDS: '600',
  };
  // All at once on an empty database, so that their migrations would race.
  const [first, second] = await Promise.all([
    startServer({ env }),
    startServer({ env }),
    startWorker(),
    startWorker(),
  ]);
  webs = [first, second];
  coordinator = await founder(first).catch(() => founder(second, first.url));
  term = await endlessTerm(coordinator);
});
afterAll(async () => {
  await stopWorkers();
  await Promise.all(webs.map((web) => web.dispose()));
  await database.dispose();
});

test('each job runs once, and its news reaches a browser on the other web process', async () => {
  const { socket, news } = await new Visitor(webs[1].url, {}).listen({
    cookie: coordinator.cookie,
  });
  const runs = await Promise.all([1, 2, 3, 4].map(() => startRun(coordinator, term, 1)));
  for (const run of runs) await runWhen(coordinator, run, ({ status }) => status === 'finished');
  expect(await Promise.all(runs.map(attemptsOf))).toEqual([1, 1, 1, 1]);
  expect(news).toContainEqual({ topic: 'runs', ...term, departmentId: coordinator.departmentId });
  socket.close();
  expect(await stopWorkers('SIGTERM')).toEqual([0, 0]);
});

test("the queue shows each run's place, and holds a department to its limits", async () => {
  const keyOf = async (call) => (await refusalOf(call)).sentence.key;
  expect(await keyOf(startRun(coordinator, term, 601))).toBe('runs.tooLong');
  const runs = [];
  for (let count = 0; count < 4; count++) runs.push(await startRun(coordinator, term));
  expect(await keyOf(startRun(coordinator, term))).toBe('runs.tooMany');
  await coordinator.api.runs.stop.mutate(runs[1]);
  const states = await Promise.all(runs.map((run) => coordinator.api.runs.get.query(run)));
  expect(states.map(({ place }) => place)).toEqual([1, null, 2, 3]);
  for (const run of runs) await coordinator.api.runs.stop.mutate(run);
});

test('after kill -9 another worker takes the run up from its best; one that keeps crashing fails, and blocks nothing', async () => {
  await startWorker();
  const run = await startRun(coordinator, term);
  const before = await runWhen(coordinator, run, ({ score }) => score?.feasible);
  await stopWorkers('SIGKILL');
  await startWorker();
  await vi.waitUntil(async () => (await attemptsOf(run)) === 2, { ...PATIENCE, timeout: 30_000 });
  const after = await runWhen(coordinator, run, ({ seconds }) => seconds > before.seconds + 1);
  expect(after.score.cost).toBeLessThanOrEqual(before.score.cost);

  const next = await startRun(coordinator, term, 1);
  for (const attempt of [2, 3]) {
    await vi.waitUntil(async () => (await attemptsOf(run)) === attempt, PATIENCE);
    await stopWorkers('SIGKILL');
    // The silence has been waited out once above.
    await database.pool.query(
      "update runs set heartbeat_at = now() - interval '1 minute' where id = $1",
      [run.runId],
    );
    await startWorker();
  }
  const failed = await runWhen(coordinator, run, ({ status }) => status === 'failed');
  expect(failed.failure.key).toBe('runs.keptCrashing');
  expect(failed.best.score.feasible).toBe(true);
  await runWhen(coordinator, next, ({ status }) => status === 'finished');
  await stopWorkers();
});

test('a run whose job was lost is queued again', async () => {
  const run = await startRun(coordinator, term, 1);
  await database.pool.query('select graphile_worker.remove_job($1)', [run.runId]);
  await startWorker();
  expect(
    (await runWhen(coordinator, run, ({ status }) => status === 'finished')).best,
  ).not.toBeNull();
  await stopWorkers();
});

test('a run that needs more memory than it may have fails with that reason', async () => {
  const large = await endlessTerm(coordinator);
  const { name, week } = await coordinator.api.setup.get.query(large);
  const grown = (items, length) => [
    ...items,
    ...Array.from({ length: length - items.length }, (_, at) => ({
      id: `more-${at}`,
      name: `More ${at}`,
    })),
  ];
  await coordinator.api.setup.saveDetails.mutate({
    ...large,
    details: { name },
    week: { days: grown(week.days, 42), periods: grown(week.periods, 32) },
  });
  await coordinator.api.setup.saveItems.mutate({
    ...large,
    list: { collection: 'rooms', items: grown([], 1000).map((room) => ({ name: room.name })) },
  });
  await startWorker({ HORARIUM_RUN_MEGABYTES: '48' });
  const run = await startRun(coordinator, large, 1);
  expect((await runWhen(coordinator, run, ({ status }) => status === 'failed')).failure.key).toBe(
    'runs.outOfMemory',
  );
});
