import { randomUUID } from 'node:crypto';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { appRouter } from '@/server/trpc/app-router';
import { Visitor } from '../support/client';
import { staffedDepartment } from '../support/department';
import { departmentDraft } from '../support/department-draft';
import { publish } from '../support/drafts';
import { startServer } from '../support/server';

let server, people, admin, draft, termId, ofDraft, ofVersion;

beforeAll(async () => {
  server = await startServer({ env: { HORARIUM_THREADS: '1' } });
  people = await staffedDepartment(server);
  admin = people.admin.api;
  draft = await departmentDraft(people.admin, people.departmentId);
  ({ termId } = draft);
  await publish(people.admin, draft);
  await admin.versions.setPublic.mutate({ termId, isPublic: true });
  const [{ id }] = await admin.versions.list.query({ termId });
  ofDraft = { termId, source: { from: 'draft', id: draft.draftId } };
  ofVersion = { termId, source: { from: 'version', id } };
});
afterAll(() => server.dispose());

function textOf({ file: { base64 } }) {
  const bytes = Buffer.from(base64, 'base64');
  return Buffer.concat(bytes[0] === 0x50 ? Object.values(unzipSync(bytes)) : [bytes]).toString();
}

/** A level as a value or as a word, and anything that is worked out from levels. */
const LEVELS = /"(very-)?(high|low)"|indifferent|Very high|"wanted"|lessonsByLevel/i;

test('a class handed over shows in the table as a change from the published version, until it is undone', async () => {
  const before = await admin.workload.get.query(ofDraft);
  expect(before.changes).toEqual({ number: 1, professors: {}, vacancies: null, departed: [] });
  const loadOf = ({ workload }, id) =>
    workload.professors.find(({ professorId }) => professorId === id);
  const { classId, hours } = loadOf(before, 'ana').duties[0];
  const { answer, revision } = await admin.drafts.classOptions.query({ ...draft, classId });
  const taker = answer.seats[0].candidates.find(({ professorId }) => professorId !== 'ana');
  const { placements, professorId } = taker;
  await admin.drafts.edit.mutate({
    ...draft,
    placements,
    baseRevision: revision,
    requestId: randomUUID(),
    confirmed: true,
  });

  const after = await admin.workload.get.query(ofDraft);
  expect(loadOf(after, professorId).hours).toBe(taker.hoursAfter);
  expect(loadOf(after, 'ana').hours).toBe(loadOf(before, 'ana').hours - hours);
  expect(after.wishes[professorId].levels[classId]).toBe(taker.level);
  expect(Object.keys(after.changes.professors).sort()).toEqual(['ana', professorId].sort());

  const { undo } = await admin.drafts.get.query(draft);
  await admin.drafts.reverse.mutate({
    ...draft,
    kind: 'undo',
    revision: undo,
    requestId: randomUUID(),
  });
  expect(await admin.workload.get.query(ofDraft)).toEqual(before);
});

test('a professor gets their own hours, and nobody else’s', async () => {
  const { workload } = await people.approver.api.workload.get.query(ofVersion);
  const own = await people.professor.api.workload.own.query({ termId });
  expect(own.workload.professors).toEqual([workload.professors[0]]);
  expect(own).toMatchObject({
    wishes: null,
    workload: { professors: [{ name: 'Ana Souza', least: 8, most: 12 }] },
  });
  expect(await people.approver.api.workload.own.query({ termId })).toBeNull();
});

test('the file for the meeting holds no levels, and the one that does says so in its name', async () => {
  const asked = { ...ofVersion, format: 'xlsx' };
  const open = await admin.workload.export.query(asked);
  const confidential = await admin.workload.export.query({ ...asked, withLevels: true });
  expect(textOf(open)).toContain('Ana Souza');
  expect(textOf(open)).not.toMatch(LEVELS);
  expect(textOf(confidential)).toMatch(LEVELS);
  expect(confidential.file.name).toMatch(/^Workload \(confidential\) - .* - Version 1\.xlsx$/);
});

test('a reduction is named to coordinators, and only counted for approvers and the meeting', async () => {
  const reductionsFor = async ({ api }) =>
    (await api.workload.get.query(ofVersion)).workload.professors.flatMap(
      ({ reductions }) => reductions,
    );
  const [{ name }] = await reductionsFor(people.coordinator);
  expect(await reductionsFor(people.approver)).toEqual([{ name: '', hours: 4 }]);
  const fileFor = async ({ api }, withLevels) =>
    textOf(await api.workload.export.query({ ...ofVersion, format: 'xlsx', withLevels }));
  expect(await fileFor(people.coordinator, true)).toContain(`${name}: −4 h`);
  for (const text of [
    await fileFor(people.coordinator, false),
    await fileFor(people.approver, true),
  ])
    expect([text.includes(name), text.includes('Reduction: −4 h')]).toEqual([false, true]);
});

/** The names of the queries that answer, and of those whose answer holds levels. */
async function probe({ api }) {
  const about = {
    ...draft,
    ...ofVersion,
    versionId: ofVersion.source.id,
    departmentId: people.departmentId,
  };
  const answers = [];
  for (const [path, { _def }] of Object.entries(appRouter._def.procedures)) {
    const [group, name] = path.split('.');
    if (_def.type !== 'query' || path === 'files.export') continue;
    const input = { ...about, professorId: 'bruno', format: 'xlsx', withLevels: true };
    const answer = await api[group][name].query(input).catch(() => undefined);
    if (answer !== undefined)
      answers.push([path, answer?.file ? textOf(answer) : JSON.stringify(answer)]);
  }
  for (const format of ['xlsx', 'csv', 'json', 'm-fet.xml']) {
    const source = { from: 'published', number: 1 };
    const answer = await api.files.export.query({ termId, source, format }).catch(() => undefined);
    if (answer) answers.push([format, textOf(answer)]);
  }
  const namesOf = (some) => some.map(([name]) => name);
  return {
    reached: namesOf(answers),
    telling: namesOf(answers.filter(([, text]) => LEVELS.test(text))),
  };
}

test('levels reach an approver, and neither a professor nor the public, by any query or file', async () => {
  expect((await probe(people.approver)).telling).toEqual(
    expect.arrayContaining(['versions.get', 'workload.get', 'workload.export']),
  );
  expect(await probe(people.professor)).toEqual({
    reached: expect.arrayContaining(['workload.own', 'versions.published', 'xlsx', 'csv']),
    telling: [],
  });
  expect(await probe(new Visitor(server.url))).toEqual({
    reached: expect.arrayContaining(['versions.public']),
    telling: [],
  });
});

test('a finished run keeps its best, offers the same alternatives each time, and each opens as a draft', async () => {
  const run = { termId, ...(await admin.runs.start.mutate({ ...draft, seconds: 1, seed: 1 })) };
  await expect
    .poll(async () => (await admin.runs.get.query(run)).status, { timeout: 60_000 })
    .toBe('finished');
  const { best } = await admin.runs.get.query(run);
  const source = { from: 'run', id: run.runId };
  expect((await admin.workload.get.query({ termId, source })).workload.vacancies).toMatchObject([
    { codes: ['DCC304'], hours: 4 },
  ]);
  const alternatives = await admin.runs.alternatives.query(run);
  expect(alternatives.length).toBeGreaterThan(0);
  expect(await admin.runs.alternatives.query(run)).toEqual(alternatives);
  expect((await admin.runs.get.query(run)).best).toEqual(best);
  const open = (alternative) =>
    admin.drafts.create.mutate({ termId, name: 'Other', source: { ...source, alternative } });
  for (const { number, score, summary } of alternatives) {
    const { report } = await admin.drafts.get.query({ termId, ...(await open(number)) });
    expect(report).toMatchObject({ score, summary });
  }
  await expect(open(3)).rejects.toThrow('BAD_REQUEST');
});
