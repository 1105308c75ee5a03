import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { identityOf } from '@/server/db/embedded/folder-lock';
import { founder } from '../support/client';
import { endlessTerm, PATIENCE, runWhen, startRun } from '../support/installation';
import { startServer } from '../support/server';

const env = { HORARIUM_THREADS: '1' };

let server, coordinator, term;
beforeAll(async () => {
  server = await startServer({ env });
  coordinator = await founder(server);
  term = await endlessTerm(coordinator);
});
afterAll(() => server.dispose());

const postgresPid = () =>
  parseInt(readFileSync(join(server.data, 'postgres/postmaster.pid'), 'utf8'));
/** Not by pg_ctl, which waits for the pid file to go, and may not look before the app has made another. */
async function endPostgres(signal) {
  const pid = postgresPid();
  process.kill(pid, signal);
  await vi.waitUntil(() => identityOf(pid) === undefined, PATIENCE);
}
const restart = async () => {
  server = await startServer({ env, data: server.data, port: Number(new URL(server.url).port) });
};

/** Keeps editing and answering through a fault, then checks that all that was acknowledged is there. */
async function writingThrough(label, fault) {
  const { api } = coordinator;
  const sheet = { ...term, professorId: 'professor-1' };
  const acknowledged = [];
  let lastNote = 0;
  let isWriting = true;
  const writing = (async () => {
    for (let count = 1; isWriting; count++) {
      const name = `${label} ${count}`;
      try {
        await api.setup.saveItems.mutate({
          ...term,
          list: { collection: 'tags', items: [{ name }] },
        });
        acknowledged.push(name);
        await api.answers.save.mutate({ ...sheet, note: String(count) });
        lastNote = count;
      } catch {
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    }
  })();
  const untilMore = (than) => vi.waitUntil(() => acknowledged.length > than + 5, PATIENCE);
  try {
    await untilMore(0);
    await fault();
    await untilMore(acknowledged.length);
  } finally {
    isWriting = false;
  }
  await writing;
  const { tags } = await api.setup.get.query(term);
  expect(tags.map(({ name }) => name)).toEqual(expect.arrayContaining(acknowledged));
  expect(Number((await api.answers.form.query(sheet)).note)).toBeGreaterThanOrEqual(lastNote);
}

test('kill -9 of the app and its PostgreSQL loses nothing that was acknowledged', () =>
  writingThrough('Killed', async () => {
    const pid = postgresPid();
    await server.stop('SIGKILL');
    process.kill(pid, 'SIGKILL');
    await restart();
  }));

test('kill -9 of the app alone leaves a PostgreSQL that the next start takes over', () =>
  writingThrough('Orphaned', async () => {
    await server.stop('SIGKILL');
    await restart();
  }));

test.for([
  ['stopped', 'SIGINT'],
  ['killed', 'SIGKILL'],
])(
  'PostgreSQL %s under the app comes back by itself, with the queue and the news',
  async ([label, signal]) => {
    await writingThrough(`PostgreSQL ${label}`, () => endPostgres(signal));
    await runWhen(
      coordinator,
      await startRun(coordinator, term, 1),
      ({ status }) => status === 'finished',
    );
    const { socket, news } = await coordinator.listen();
    await startRun(coordinator, term, 1);
    await vi.waitUntil(() => news.some(({ topic }) => topic === 'runs'), PATIENCE);
    socket.close();
  },
);

test('SIGTERM drains cleanly', () =>
  writingThrough('Drained', async () => {
    const before = server.output().length;
    expect(await server.stop('SIGTERM')).toBe(0);
    expect(server.output().slice(before)).not.toMatch(/"level":[456]0/);
    await restart();
  }));
