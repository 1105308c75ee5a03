import { randomUUID } from 'node:crypto';
import { is } from 'drizzle-orm';
import { getTableConfig, PgTable } from 'drizzle-orm/pg-core';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { users } from '@/server/db/schema/people';
import { horarium } from '../support/cli';
import { refusalOf, Visitor } from '../support/client';
import { startDatabase } from '../support/database';
import { confirmAddress } from '../support/department';
import { moveOf, submit } from '../support/drafts';
import { PATIENCE, runWhen, startRun } from '../support/installation';
import { startMailServer } from '../support/mail-server';
import { startServer } from '../support/server';
import {
  ANAS,
  BIAS,
  blockFor,
  consult,
  dumpOf,
  ownDataOf,
  tablesWith,
  termWithSecrets,
} from './scene';

/** Her address, her private texts, and the names of her account. “Ana Ribeiro” is on the timetable. */
const TRACE = new RegExp(`ana@example\\.edu|${ANAS}|"Ana"|Aninha`);

let mail, database, env, server, scene, run, before, after;
const admin = (...args) => horarium(['admin', '--data', server.data, ...args], env);
const refused = async (call) => (await refusalOf(call))?.sentence;

/** Everything that leaves a person's name behind, done by Ana under a second name. */
async function actInEveryRole({ admin, professor: ana, outsider, department, term, draft }) {
  const { api } = ana;
  const roles = ['professor', 'coordinator', 'approver'];
  await admin.api.people.setRoles.mutate({ ...department, userId: ana.userId, roles });
  await confirmAddress(server, ana, env);
  await api.accounts.updateProfile.mutate({ name: 'Aninha', locale: 'en' });
  await admin.api.people.sendPasswordReset.mutate({ ...department, userId: ana.userId });
  await outsider.api.people.invite.mutate({
    departmentId: outsider.departmentId,
    invitees: [{ email: ana.email, name: 'Aninha' }],
    roles: ['professor'],
  });
  await database.pool.query(
    "insert into identities (issuer, subject, user_id) values ('https://id.example.edu', 'a1', $1)",
    [ana.userId],
  );
  await api.integration.createToken.mutate({ ...department, name: 'Registrar' });
  const slots = [{ day: 'mon', period: '8' }];
  const wish = { subject: 'Optics', hours: 2, seats: 30, studentSetIds: ['period-1'], slots };
  await api.requests.ask.mutate({ ...term, hostId: outsider.departmentId, wish });
  await api.files.subscribe.mutate({ ...term, selection: {} });
  await api.answers.save.mutate({ ...term, professorId: 'professor-3', note: 'By phone' });
  const many = [3, 4, 5, 6, 7, 1].map((number) => `professor-${number}`);
  await api.rules.save.mutate({ ...term, rule: blockFor(many, `${ANAS} among many`) });
  await api.rules.save.mutate({ ...term, rule: blockFor(['professor-1'], ANAS, 'Brief') });
  const { rules } = await api.rules.list.query(term);
  const ruleId = rules.find(({ rule }) => rule.note === 'Brief').rule.id;
  await api.rules.delete.mutate({ ...term, ruleId });
  await api.drafts.edit.mutate(await moveOf(ana, draft, 'society-1.1'));
  const version = await submit(ana, draft, 'Again.');
  await api.versions.review.mutate({ ...version, decision: 'approved' });
  await api.versions.publish.mutate(version);
  await api.departments.setSecondPerson.mutate({ ...department, isRequired: true });
  await api.departments.setSecondPerson.mutate({ ...department, isRequired: false });
  const strategy = { phases: [{ method: 'first-improving', neighbourhoods: ['N1'] }] };
  const { strategyId } = await api.strategies.save.mutate({
    ...department,
    name: randomUUID(),
    strategy,
  });
  const plan = {
    name: 'Trial',
    strategyIds: [strategyId],
    termIds: [term.termId],
    seeds: 1,
    seconds: 1,
  };
  await api.experiments.start.mutate({ ...department, ...plan });
  run = await startRun(ana, term, 1);
  await runWhen(ana, run, ({ status }) => status === 'finished');
  return version;
}

/** Copies of the term that lost her address, or her, or were deleted. */
async function scatter({ admin: { api }, term }) {
  const copy = (name) => api.terms.copy.mutate({ ...term, name });
  const items = [{ id: 'professor-1', name: 'Ana Ribeiro', email: null, note: ANAS }];
  await api.setup.saveItems.mutate({
    ...(await copy('No address')),
    list: { collection: 'professors', items },
  });
  const left = await copy('She left');
  await api.answers.save.mutate({ ...left, professorId: 'professor-1', note: ANAS });
  await startRun({ api }, left, 1);
  const { rule } = (await api.rules.list.query(left)).rules.find((listed) =>
    listed.rule.note.includes(ANAS),
  );
  await api.rules.delete.mutate({ ...left, ruleId: rule.id });
  await api.setup.deleteItem.mutate({
    ...left,
    collection: 'professors',
    id: 'professor-1',
    confirmed: true,
  });
  await api.terms.delete.mutate(await copy('Deleted'));
}

/** The server comes back with mail, which would have kept the links of the scene from the test. */
async function mailHer({ admin, professor, department }) {
  await server.stop();
  const port = new URL(server.url).port;
  server = await startServer({ data: server.data, port, env: { ...env, ...mail.env } });
  await admin.api.people.sendPasswordReset.mutate({ ...department, userId: professor.userId });
  const invitees = [{ email: 'novo@example.edu' }];
  await professor.api.people.invite.mutate({ ...department, invitees, roles: ['professor'] });
  await Promise.all([mail.next(professor.email), mail.next('novo@example.edu')]);
}

async function published({ coordinator: { api }, term }) {
  const visitor = new Visitor(server.url);
  const seen = [];
  for (const { id, number, score } of await api.versions.list.query(term)) {
    const { report } = await api.versions.get.query({ ...term, versionId: id });
    const source = { from: 'published', number };
    seen.push({
      scores: [score, report.score],
      lessons: report.view.lessons,
      page: await visitor.api.versions.public.query({ ...term, number }),
      file: (await api.files.export.query({ ...term, source, format: 'csv' })).file,
    });
  }
  return seen;
}

beforeAll(async () => {
  [mail, database] = await Promise.all([startMailServer(), startDatabase()]);
  env = { DATABASE_URL: database.url, HORARIUM_THREADS: '1' };
  server = await startServer({ env });
  scene = await termWithSecrets(server);
  scene.latest = await actInEveryRole(scene);
  await consult(scene);
  await scatter(scene);
  await mailHer(scene);
  before = { dump: await dumpOf(database), published: await published(scene) };
});
afterAll(async () => {
  await server.dispose();
  await Promise.all([database.dispose(), mail.stop()]);
});

test('the scene leaves a trace of her in every table that can hold one', () => {
  const schemas = import.meta.glob('../../server/db/schema/*.ts', { eager: true });
  const personal = Object.values(schemas)
    .flatMap(Object.values)
    .filter((table) => is(table, PgTable))
    .map(getTableConfig)
    .filter(
      ({ columns, foreignKeys }) =>
        columns.some(({ name }) => /^(email|userName|problem|.*edBy)$/.test(name)) ||
        foreignKeys.some((key) => key.reference().foreignTable === users),
    );
  const traced = tablesWith(before.dump, new RegExp(`${TRACE.source}|${scene.professor.userId}`));
  // A table listed here is new: have Ana leave a row in it, and the erasure take that.
  expect(personal.map(({ name }) => name).filter((name) => !traced.includes(name))).toEqual([]);
});

test('her download reaches the terms that lost her address, or her, or were deleted', async () => {
  const { terms, ...rest } = JSON.parse(await ownDataOf(scene.professor));
  expect(terms[0].objections).toContainEqual(
    expect.objectContaining({ comment: `${ANAS} objection`, reply: `${ANAS} reply` }),
  );
  expect(terms.slice(1)).toMatchObject([
    { term: 'No address', professor: { coordinatorsNote: ANAS } },
    {
      term: 'She left',
      professor: null,
      form: { note: ANAS },
      earlierCopies: { professor: [{ name: 'Ana Ribeiro' }] },
    },
    { term: 'Deleted' },
  ]);
  expect(rest).toMatchObject({
    mail: [{ subject: expect.stringContaining('password') }],
    mailInTheirName: [{ what: 'Invitation' }],
    inbox: expect.arrayContaining([
      expect.objectContaining({ subject: expect.stringContaining('Give your preferences') }),
    ]),
    messagesAboutThem: expect.arrayContaining([
      {
        department: 'Computing',
        at: expect.any(String),
        subject: expect.stringContaining('Aninha asks you to approve'),
      },
    ]),
    accessTokensMade: [{ system: 'Registrar' }],
    requestSteps: [{ request: 'Optics', step: 'asked' }],
    submissions: [{ note: 'Again.' }],
    deletions: [{ what: expect.stringContaining('Ana Ribeiro') }],
    fieldsLatelySaved: { lastAt: expect.any(String) },
  });
});

test('nobody is erased by mistake, nor the last administrator or coordinator', async () => {
  const {
    admin: { api, email },
    outsider,
    professor,
  } = scene;
  expect((await refused(api.privacy.erase.mutate({ email: 'anna@example.edu' }))).key).toBe(
    'refusals.nothingHeld',
  );
  expect((await refused(api.privacy.erase.mutate({ email }))).key).toBe(
    'refusals.erasingLastAdmin',
  );
  const { id: userId } = await api.accounts.me.query();
  await outsider.api.people.setRoles.mutate({
    departmentId: outsider.departmentId,
    userId,
    roles: [],
  });
  expect(await refused(api.privacy.erase.mutate({ email: outsider.email }))).toEqual({
    key: 'refusals.erasingLastCoordinator',
    values: { name: 'Otto', departments: ['Physics'] },
  });
  expect(admin('erase', professor.email)).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('account of Aninha'),
    stderr: expect.stringContaining('--yes'),
  });
  expect((await professor.api.accounts.me.query()).name).toBe('Aninha');
});

test('erasing from another process leaves no trace in any table, nor in what the server remembers', async () => {
  const {
    coordinator: { api },
    professor,
    term,
  } = scene;
  const remembered = async () =>
    JSON.stringify([await api.runs.get.query(run), await api.rules.list.query(term)]);
  expect(await remembered()).toContain(ANAS);
  const { socket } = await professor.listen();

  expect(admin('erase', 'Ana@Example.edu', '--yes')).toMatchObject({ status: 0, stderr: '' });
  expect(await remembered()).not.toContain(ANAS);
  after = await dumpOf(database);
  expect(tablesWith(after, TRACE)).toEqual([]);
  expect(tablesWith(after, new RegExp(professor.userId))).toEqual([]);
  expect(after.field_authors).toEqual([]);
  await vi.waitUntil(() => socket.disconnected, PATIENCE);
  expect(await professor.signIn(professor.email)).not.toBeNull();
});

test('her answers are gone from terms, runs and versions, but for what put a lesson in the laboratory', () => {
  const rowsOf = (dump, table) => dump[table].map((row) => JSON.parse(row));
  const isHers = (row) => row.professor_id === 'professor-1';
  for (const table of ['preferences', 'availability', 'answer_sheets']) {
    expect(rowsOf(before.dump, table).some(isHers), table).toBe(true);
    expect(rowsOf(after, table).some(isHers), table).toBe(false);
    expect(after[table], table).toHaveLength(
      rowsOf(before.dump, table).filter((row) => !isHers(row)).length,
    );
  }
  const copiesIn = (table) => rowsOf(after, table).map(({ problem }) => problem.professors[0]);
  for (const copy of copiesIn('runs'))
    expect(copy).toMatchObject({ name: 'Ana Ribeiro', preferences: [], availability: [] });
  const needs = ['objects', 'structures'].map((subjectId) => ({
    subjectId,
    level: 'indifferent',
    lab: 'all',
  }));
  for (const copy of copiesIn('versions'))
    expect(copy).toMatchObject({ preferences: needs, availability: [] });
});

test('published timetables stay whole, and the trail says that someone was erased', async () => {
  const {
    approver: { api },
    latest,
    department,
  } = scene;
  expect(await published(scene)).toEqual(before.published);
  const version = await api.versions.get.query(latest);
  expect(version).toMatchObject({
    submittedBy: '(erased person)',
    selfApproved: true,
    erasedProfessorIds: ['professor-1'],
  });
  expect(version.outcomes.map(({ professorId }) => professorId)).not.toContain('professor-1');
  expect((await api.departments.auditTrail.query(department)).entries[0]).toMatchObject({
    userName: null,
    action: { key: 'audit.personErased' },
  });
});

test('a colleague keeps everything, and can be served and erased though she has no account', async () => {
  const count = (dump) => JSON.stringify(dump).split(BIAS).length;
  expect(count(after)).toBe(count(before.dump));
  expect(admin('personal-data', 'bia@example.edu').stdout).toContain(`${BIAS} form`);
  expect(await scene.admin.api.privacy.erase.mutate({ email: 'bia@example.edu' })).toMatchObject({
    name: null,
    departments: 1,
  });
  expect(tablesWith(await dumpOf(database), new RegExp(`${BIAS}|bia@`))).toEqual([]);
});
