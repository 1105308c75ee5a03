import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { placedTerm } from '@/bench/support/generated-term';
import { writeHorariumJson } from '@/server/formats/horarium/horarium-json';
import { isLarge } from '@/server/pool/assistant';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { horarium } from '../support/cli';
import { founder, refusalOf, upload } from '../support/client';
import { feasibleDraft, submit } from '../support/drafts';
import { scratchFolder, startServer } from '../support/server';

const SOON = { timeout: 60_000, interval: 50 };
const { problem, timetable } = placedTerm(3);

let server, admin, api, draft;

beforeAll(async () => {
  server = await startServer();
  admin = await founder(server);
  api = admin.api;
  const file = upload('large.json', writeHorariumJson(problem, timetable));
  const term = await api.terms.import.mutate({ departmentId: admin.departmentId, file });
  draft = { ...term, draftId: (await api.drafts.list.query(term))[0].id };
});
afterAll(() => server.dispose());

test('a large term, scored on a thread, is edited and approved as a small one is', async () => {
  expect(isLarge(problem)).toBe(true);
  const version = await submit(admin, draft, 'As it is');
  await api.versions.review.mutate({ ...version, decision: 'approved' });

  const [first, second, ...rest] = timetable.placements;
  const clashing = { ...first, start: second.start };
  const edit = { ...draft, requestId: randomUUID(), baseRevision: 0, placements: [clashing] };
  expect((await api.drafts.edit.mutate(edit)).breaches).not.toEqual([]);
  await api.drafts.edit.mutate({ ...edit, confirmed: true });
  expect((await api.drafts.list.query(draft))[0].score).toEqual(
    assessTimetable(problem, { placements: [clashing, second, ...rest] }).score,
  );
  expect((await refusalOf(api.versions.publish.mutate(version))).sentence.key).toBe(
    'refusals.versionOutdated',
  );
});

test('while exports show their progress, another department is served; hanging up stops them', async () => {
  const other = await api.departments.create.mutate({ name: 'Physics', timeZone: 'UTC' });
  const { termId } = await api.terms.openExample.mutate(other);
  const small = await feasibleDraft(admin, termId);
  const exportOf = ({ termId, draftId: id }, format, signal) =>
    api.files.export.query({ termId, source: { from: 'draft', id }, format }, { signal });
  const progress = () => api.files.progress.query();

  const hangUp = new AbortController();
  const exports = [refusalOf(exportOf(draft, 'pdf', hangUp.signal))];
  await expect.poll(async () => (await progress())?.share ?? 0, SOON).toBeGreaterThan(0);
  // More than there are threads.
  for (let more = 0; more < 5; more++)
    exports.push(refusalOf(exportOf(draft, 'pdf', hangUp.signal)));
  await expect.poll(progress, SOON).toEqual({ isWaiting: true, share: null });

  const { answer } = await api.drafts.lessonOptions.query({ ...small, lessonId: 'society-1.1' });
  expect(answer.slots).not.toEqual([]);
  expect((await exportOf(small, 'csv')).file.name).toMatch(/\.csv$/);
  hangUp.abort();
  expect((await Promise.all(exports)).filter(Boolean).length).toBeGreaterThan(2);
  await expect.poll(progress, SOON).toBeNull();
});

test('a padded file is refused in words, on the web and on the command line', async () => {
  const padded = `<fet version="5">${'<a/>'.repeat(4_750_000)}</fet>`;
  const file = upload('padded.fet', padded);
  const refusal = await refusalOf(
    api.terms.import.mutate({ departmentId: admin.departmentId, file }),
  );
  expect(JSON.stringify(refusal.sentence)).toContain('files.padded');

  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, file.name), padded);
  // Parsing it would take twenty times this heap.
  const { status, stderr } = horarium(['check', join(folder, file.name)], {
    NODE_OPTIONS: '--max-old-space-size=100',
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('Remove what pads it')]);
});
