import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { dumpOf, tablesWith } from '../privacy/scene';
import { horarium } from '../support/cli';
import { startDatabase } from '../support/database';
import { scratchFolder } from '../support/server';

const data = scratchFolder();
let database;
beforeAll(async () => {
  database = await startDatabase();
});
afterAll(async () => {
  await database.dispose();
  rmSync(data, { recursive: true });
});

test('a professor is described and erased in runs and versions that lack today’s fields', async () => {
  const run = (...args) => horarium([...args, '--data', data], { DATABASE_URL: database.url });
  const holding = async () => tablesWith(await dumpOf(database), /ana@example\.edu/);
  expect(run('restore', join(import.meta.dirname, '0.1.0/backup.gz')).stderr).toBe('');
  expect(await holding()).toEqual(expect.arrayContaining(['runs', 'versions', 'professors']));

  const { terms } = JSON.parse(run('admin', 'personal-data', 'ana@example.edu').stdout);
  expect(terms[0].professor).toMatchObject({ email: 'ana@example.edu', reductions: [] });
  expect(run('admin', 'erase', 'ana@example.edu', '--yes').stderr).toBe('');
  expect(await holding()).toEqual([]);
});
