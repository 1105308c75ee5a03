import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import pg from 'pg';
import { founder, PASSWORD, refusalOf, Visitor } from '../support/client';
import { mountSmallDisk } from '../support/programs';
import { startServer } from '../support/server';

const MEGABYTES = 160;
const SOON = { timeout: 60_000 };
const FULL = { httpStatus: 503, sentence: { key: 'refusals.diskFull' } };

async function healthOf({ url }) {
  const response = await fetch(`${url}/api/health`);
  return `${response.status} ${(await response.json()).status}`;
}

test('a full disk is named by health, procedures, pages and sign-in, until there is room', async ({
  page,
}) => {
  const disk = mountSmallDisk(MEGABYTES);
  test.skip(!disk);
  const data = join(disk.folder, 'data');
  const ballast = join(disk.folder, 'ballast');
  const servers = [];
  try {
    const embedded = await startServer({ data });
    servers.push(embedded);
    const port = readFileSync(join(data, 'postgres/postmaster.pid'), 'utf8').split('\n')[3];
    const password = readFileSync(join(data, 'postgres-password'), 'utf8');
    const DATABASE_URL = `postgres://horarium:${password}@127.0.0.1:${port}/postgres`;
    // To this one it is an outside database, whose disk it cannot look at.
    const outside = await startServer({ env: { DATABASE_URL, HORARIUM_WORKER: 'false' } });
    servers.unshift(outside);
    const people = [await founder(embedded)];
    const [{ departmentId, email, cookie, api }] = people;
    people.push(new Visitor(outside.url, { cookie }));
    const addTerm = (person) => person.api.terms.openExample.mutate({ departmentId });
    const signIn = async () => {
      await page.goto(`${embedded.url}/sign-in`);
      await page.getByLabel('E-mail').fill(email);
      await page.getByLabel('Password').fill(PASSWORD);
      await page.getByRole('button', { name: 'Sign in' }).click();
    };
    const expectFull = async () => {
      for (const server of servers) expect(await healthOf(server)).toBe('503 disk full');
      for (const person of people) expect(await refusalOf(addTerm(person))).toMatchObject(FULL);
    };
    await api.terms.create.mutate({ departmentId, name: 'Before' });
    await signIn();
    await page.waitForURL((url) => url.pathname !== '/sign-in');

    expect(() => writeFileSync(ballast, Buffer.alloc(MEGABYTES * 2 ** 20))).toThrow('ENOSPC');
    await expectFull();
    expect(await api.terms.list.query({ departmentId })).toMatchObject([{ name: 'Before' }]);

    // Once its write-ahead log needs another file, PostgreSQL goes down.
    const client = new pg.Client(DATABASE_URL).on('error', () => undefined);
    await client.connect();
    const flood = "select pg_logical_emit_message(true, '', repeat('x', 40000000))";
    await expect(client.query(flood)).rejects.toThrow();
    await expectFull();
    await page.reload();
    await expect(page.getByText('The server’s disk is full')).toBeVisible(SOON);
    await signIn();
    await expect(page.getByText('The server’s disk is full')).toBeVisible(SOON);

    rmSync(ballast);
    for (const server of servers) await expect.poll(() => healthOf(server), SOON).toBe('200 ok');
    for (const person of people) await addTerm(person);
    expect(await api.terms.list.query({ departmentId })).toHaveLength(3);
  } finally {
    for (const server of servers) await server.dispose();
    disk.remove();
  }
});
