import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { HANDOUT_FORMATS, TERM_FORMATS } from '@/domain/handout';
import { appRouter } from '@/server/trpc/app-router';
import { Visitor } from '../support/client';
import { member } from '../support/department';
import { submit } from '../support/drafts';
import { startServer } from '../support/server';
import { ANAS, BIAS, blockFor, ownDataOf, termWithSecrets } from './scene';

let server, scene, pending;

beforeAll(async () => {
  server = await startServer();
  scene = await termWithSecrets(server);
  const { admin, term, draft } = scene;
  // A rule that is broken, eased and deleted leaves its sentence in more places.
  const slots = [{ day: 'tue', period: '14' }];
  const broken = { ...blockFor(['professor-2'], ''), params: { label: `${BIAS} broken`, slots } };
  await admin.api.rules.save.mutate({ ...term, rule: broken });
  pending = await submit(admin, draft, 'It cannot be helped.');
  const ruleId = (await admin.api.rules.list.query(term)).rules.at(-1).rule.id;
  const { revision } = await admin.api.diagnosis.reasons.query(term);
  await admin.api.diagnosis.relax.mutate({
    ...term,
    revision,
    easings: [{ ruleId, memberIds: null, how: { by: 'tier' } }],
  });
  await admin.api.rules.delete.mutate({ ...term, ruleId });
});
afterAll(() => server.dispose());

/** A workbook is a zip of its parts. A PDF's text cannot be searched, and is drawn from the same view. */
function textOf({ base64 }) {
  const bytes = Buffer.from(base64, 'base64');
  const parts = bytes.toString('latin1', 0, 2) === 'PK' ? Object.values(unzipSync(bytes)) : [bytes];
  return Buffer.concat(parts).toString();
}

/** The answer to every query there is, and every file, that a visitor is not refused. */
async function allFetchedBy(visitor, formats) {
  const { department, term, draft, version } = scene;
  const fetched = {};
  const attempt = (name, call, read = JSON.stringify) =>
    call.then(
      (answer) => (fetched[name] = (fetched[name] ?? '') + read(answer)),
      (error) => (fetched.refusals = (fetched.refusals ?? '') + JSON.stringify(error.data)),
    );
  const queries = Object.entries(appRouter._def.procedures).filter(
    ([, { _def }]) => _def.type === 'query',
  );
  for (const [path] of queries) {
    const [group, name] = path.split('.');
    for (const about of [version, pending]) {
      const input = { ...department, ...draft, ...about, professorId: 'professor-2' };
      await attempt(path, visitor.api[group][name].query(input), (answer) =>
        answer?.base64 ? textOf(answer) : JSON.stringify(answer),
      );
    }
  }
  const selection = { of: 'professors', id: 'professor-2' };
  const sources = [
    { from: 'term' },
    { from: 'draft', id: draft.draftId },
    { from: 'version', id: pending.versionId },
    { from: 'published', number: 1 },
  ];
  for (const format of formats)
    for (const source of sources) {
      const call = visitor.api.files.export.query({ ...term, source, format, selection });
      await attempt(`${format} of ${source.from}`, call, ({ file }) => textOf(file));
    }
  const calendar = visitor.api.files.exportPublic.query({ ...term, format: 'ics', selection });
  await attempt('public calendar', calendar, textOf);
  return fetched;
}

const holding = (fetched, marker) =>
  Object.keys(fetched).filter((name) => fetched[name].includes(marker));
const FORMATS = [...HANDOUT_FORMATS, ...TERM_FORMATS].filter((format) => format !== 'pdf');

test('a coordinator gets the labels and notes, so the search can find them', async () => {
  expect(holding(await allFetchedBy(scene.coordinator, ['json']), BIAS)).toEqual(
    expect.arrayContaining([
      'versions.get',
      'departments.auditTrail',
      'rules.list',
      'answers.form',
      'json of version',
    ]),
  );
});

test.for([
  ['approver', ['versions.get', 'departments.auditTrail', 'xlsx of version']],
  ['professor', ['versions.published', 'privacy.download', 'csv of published']],
  ['outsider', ['versions.public']],
  ['nobody', ['versions.public', 'public calendar']],
])('the %s gets none of a professor’s', async ([who, reached]) => {
  const fetched = await allFetchedBy(scene[who] ?? new Visitor(server.url), FORMATS);
  expect(Object.keys(fetched)).toEqual(expect.arrayContaining(reached));
  expect(holding(fetched, BIAS)).toEqual([]);
  expect(holding(fetched, 'bia@example.edu')).toEqual([]);
});

test('an approver still sees which slots are blocked, and the labels that are not about people', async () => {
  const closedFor = async ({ api }) => (await api.versions.get.query(pending)).report.view.closed;
  const [seen, whole] = [await closedFor(scene.approver), await closedFor(scene.coordinator)];
  expect(seen.map(({ slots }) => slots)).toEqual(whole.map(({ slots }) => slots));
  expect(seen.some(({ label }) => label !== '')).toBe(true);
});

test('a person downloads what is held about them, in words, and nothing that opens their account', async () => {
  const { professor, admin, term } = scene;
  const { path } = await professor.api.files.subscribe.mutate({ ...term, selection: {} });
  await admin.api.rules.save.mutate({
    ...term,
    rule: blockFor(['professor-1', 'professor-2'], 'Council', BIAS),
  });
  await admin.api.terms.copy.mutate({ ...term, name: 'Next' });
  const text = await ownDataOf(professor);
  const held = JSON.parse(text);
  expect(held).toMatchObject({
    account: { name: 'Ana', email: 'ana@example.edu' },
    memberships: [{ department: 'Computing', roles: ['professor'] }],
    calendarLinks: [{ whose: null }],
    terms: [
      {
        professor: {
          name: 'Ana Ribeiro',
          coordinatorsNote: `${ANAS} coordinator’s note`,
          reductions: [{ name: `${ANAS} leave`, hours: 2 }],
        },
        form: { note: `${ANAS} form` },
      },
      { term: 'Next', publishedLessons: [] },
    ],
  });
  const [{ professor: answers, rules, publishedLessons }] = held.terms;
  expect(answers.preferences).toContainEqual(expect.objectContaining({ level: 'Very high' }));
  expect(publishedLessons).toContainEqual(
    expect.objectContaining({ day: 'Wednesday', period: '14:00' }),
  );
  expect(rules.slice(-2)).toMatchObject([
    { rule: expect.stringContaining(`${ANAS} label`), note: `${ANAS} rule’s note` },
    { rule: expect.stringContaining('Council') },
  ]);
  expect(held.auditTrail.map(({ what }) => what)).toEqual(
    expect.arrayContaining(['Invited ana@example.edu.', 'Worked on their own answers.']),
  );
  for (const other of ['Bia', BIAS, 'argon2', path]) expect(text).not.toContain(other);
});

test('claiming someone’s address in another department does not open their answers', async () => {
  const { outsider } = scene;
  const claimant = await member(outsider, outsider.departmentId, 'Bia', ['professor']);
  const text = await ownDataOf(claimant);
  expect(JSON.parse(text)).toMatchObject({
    about: expect.stringContaining('not been confirmed'),
    terms: [],
  });
  expect(text).not.toContain(BIAS);
});
