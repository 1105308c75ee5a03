import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { horarium } from '../support/cli';
import { Visitor } from '../support/client';
import { scratchFolder, startServer } from '../support/server';
import { hasSharedData, sharedPath } from '../support/shared-data';
import { comparable } from './survey';

const kept = (name) => sharedPath(`releases/0.1.0/${name}`);
const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

const readAnswers = () => JSON.parse(readFileSync(kept('answers.json')));

/** Serves the folder, and holds it to all that the release answered. */
async function expectWhole(data) {
  const { calls, calendar, undo } = readAnswers();
  const server = await startServer({ data });
  onTestFinished(() => server.stop());
  const visitors = new Map();
  for (const email of new Set(calls.map(({ as }) => as))) {
    visitors.set(email, new Visitor(server.url));
    if (email) expect(await visitors.get(email).signIn(email)).toBeNull();
  }
  for (const { as, procedure, input, answer } of calls) {
    const [group, name] = procedure.split('.');
    const given = await visitors.get(as).api[group][name].query(input);
    expect(comparable(given), procedure).toMatchObject(comparable(answer));
  }

  const feed = await (await new Visitor(server.url).fetch(calendar.path)).text();
  expect(feed.replaceAll('\r\n ', '').split('\r\n')).toEqual(
    expect.arrayContaining(calendar.lines),
  );

  const { as, input } = calls.find(({ procedure }) => procedure === 'versions.list');
  const versions = await visitors.get(as).api.versions.list.query(input);
  expect(versions).toMatchObject(
    versions.map(() => ({ selfApproved: false, submittedById: expect.any(String) })),
  );

  const { drafts } = visitors.get(undo.as).api;
  const { undo: revision } = await drafts.get.query(undo.draft);
  await drafts.reverse.mutate({ ...undo.draft, requestId: randomUUID(), kind: 'undo', revision });
  expect((await drafts.get.query(undo.draft)).report.score.cost).toBe(undo.cost);
}

describe.skipIf(!hasSharedData)('what release 0.1.0 stored around a real term', () => {
  test('its backup opens whole', async () => {
    const data = join(scratch, 'restored');
    expect(horarium(['restore', kept('backup.gz'), '--data', data]).stderr).toBe('');
    await expectWhole(data);
  });

  test('its data folder is backed up, upgraded in place, and opens whole', async () => {
    execFileSync('tar', ['-xf', kept('data.tar.xz'), '-C', scratch]);
    const data = join(scratch, 'data');
    await expectWhole(data);
    expect(readdirSync(join(data, 'backups')).join()).toContain('before-upgrade');
  });

  test('its export scores as it did', () => {
    expect(horarium(['check', kept('term.json'), '--json']).json).toMatchObject(
      readAnswers().check,
    );
  });
});
