import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll } from 'vitest';
import { PASSWORD, upload, Visitor } from '../support/client';
import { exampleWithAna, member, staffedDepartment } from '../support/department';
import { feasibleDraft, submit } from '../support/drafts';
import { fixture } from '../support/fixtures';
import { startServer } from '../support/server';

const COORDINATOR = ['coordinator'];
const REVIEWERS = ['coordinator', 'approver'];
const MEMBERS = ['professor', 'coordinator', 'approver'];
export const SIGNED_IN = [...MEMBERS, 'outsider'];
export const ANYONE = [...SIGNED_IN, 'nobody'];

export let server, admin, people, callers, department, term, draft, version, run, bystander;

const spareTerm = () => admin.terms.openExample.mutate(department);
const spareDraft = async () => ({
  ...term,
  ...(await admin.drafts.create.mutate({ ...term, name: 'Spare', source: { from: 'nothing' } })),
});
const edit = (target) => ({
  ...target,
  requestId: randomUUID(),
  baseRevision: 0,
  placements: [{ lessonId: 'logic-1.1', professorId: 'professor-8' }],
});
export const submitted = async () =>
  submit(people.admin, await feasibleDraft(people.admin, term.termId));
const STRATEGY = { phases: [{ method: 'first-improving', neighbourhoods: ['N1'] }] };
const spareStrategy = async () => ({
  ...department,
  ...(await admin.strategies.save.mutate({
    ...department,
    name: randomUUID(),
    strategy: STRATEGY,
  })),
});
const experimentPlan = async () => ({
  ...department,
  name: 'Trial',
  strategyIds: [(await spareStrategy()).strategyId],
  termIds: [term.termId],
  seeds: 1,
  seconds: 1,
});
const spareExperiment = async () => ({
  ...department,
  ...(await admin.experiments.start.mutate(await experimentPlan())),
});
async function withDates() {
  const { name, week } = await admin.setup.get.query(term);
  const details = { name, startsOn: '2027-03-01', endsOn: '2027-07-01' };
  await admin.setup.saveDetails.mutate({ ...term, details, week });
  return { ...term, selection: {} };
}
const sheets = () => ({
  ...term,
  files: [upload('s.csv', 'Subject\nLatin')],
  choices: {},
  changes: 0,
});
const publicWeek = () => ({ ...term, format: 'pdf', selection: {} });
const exportOf = (source, format = 'csv') => ({ ...term, source, format });
const withLink = (more) => () => ({ token: 'not a token', ...more });

/** For each procedure: who may call it, and a way to make a valid input. */
export const TABLE = {
  'accounts.me': [SIGNED_IN, () => undefined],
  'accounts.describeLink': [ANYONE, withLink(), 'refusals.deadLink'],
  'accounts.createFirst': [
    ANYONE,
    withLink({
      name: 'X',
      email: 'x@example.edu',
      password: PASSWORD,
      departmentName: 'X',
      timeZone: 'UTC',
    }),
    'refusals.deadLink',
  ],
  'accounts.acceptInvitation': [ANYONE, withLink(), 'refusals.deadLink'],
  'accounts.resetPassword': [ANYONE, withLink({ password: PASSWORD }), 'refusals.deadLink'],
  'accounts.requestPasswordReset': [ANYONE, () => ({ email: 'x@example.edu' }), 'refusals.noMail'],
  'accounts.changePassword': [
    SIGNED_IN,
    () => ({ current: 'wrong', password: PASSWORD }),
    'refusals.wrongCurrentPassword',
  ],
  'accounts.updateProfile': [SIGNED_IN, () => ({ name: 'Renamed', locale: 'en' })],
  'departments.get': [COORDINATOR, () => department],
  'departments.auditTrail': [REVIEWERS, () => department],
  'departments.create': [[], () => ({ name: 'Mine', timeZone: 'UTC' })],
  'departments.update': [
    COORDINATOR,
    () => ({ ...department, name: 'Computing', timeZone: 'UTC' }),
  ],
  'people.list': [COORDINATOR, () => department],
  'people.invite': [
    COORDINATOR,
    () => ({ ...department, invitees: [{ email: 'new@example.edu' }], roles: ['professor'] }),
  ],
  'people.revokeInvitation': [
    COORDINATOR,
    async () => ({
      ...department,
      invitationId: (await admin.people.list.query(department)).invitations[0].invitationId,
    }),
  ],
  'people.setRoles': [
    COORDINATOR,
    () => ({ ...department, userId: bystander.userId, roles: ['approver'] }),
  ],
  'people.sendPasswordReset': [COORDINATOR, () => ({ ...department, userId: bystander.userId })],
  'terms.list': [MEMBERS, () => department],
  'terms.get': [MEMBERS, () => term],
  'terms.progress': [COORDINATOR, () => term],
  'terms.create': [COORDINATOR, () => ({ ...department, name: 'New' })],
  'terms.copy': [COORDINATOR, () => ({ ...term, name: 'Copy' })],
  'terms.import': [
    COORDINATOR,
    () => ({ ...department, file: upload('a.xml', fixture('small.m-fet.xml')) }),
  ],
  'terms.openExample': [COORDINATOR, () => department],
  'terms.delete': [COORDINATOR, spareTerm],
  'setup.get': [COORDINATOR, () => term],
  'setup.saveDetails': [
    COORDINATOR,
    async () => ({
      ...term,
      details: { name: 'Renamed' },
      week: (await admin.setup.get.query(term)).week,
    }),
  ],
  'setup.saveScoring': [
    COORDINATOR,
    () => ({ ...term, weights: { essential: 60, important: 20, desirable: 1, preference: 20 } }),
  ],
  'setup.saveItems': [
    COORDINATOR,
    () => ({ ...term, list: { collection: 'tags', items: [{ name: 'Evening' }] } }),
  ],
  'setup.saveClass': [
    COORDINATOR,
    async () => ({ ...(await spareTerm()), offering: { subjectId: 'logic' }, lessons: [{}] }),
  ],
  'setup.deleteItem': [
    COORDINATOR,
    async () => ({ ...(await spareTerm()), collection: 'classes', id: 'logic-1' }),
  ],
  'rules.list': [COORDINATOR, () => term],
  'rules.missing': [COORDINATOR, () => term],
  'rules.save': [
    COORDINATOR,
    () => ({
      ...term,
      rule: {
        kind: 'max-days',
        scope: { of: 'professors' },
        params: { days: 5 },
        tier: 'desirable',
      },
    }),
  ],
  'rules.delete': [COORDINATOR, async () => ({ ...(await spareTerm()), ruleId: 'rule-2' })],
  'rules.addPreset': [COORDINATOR, () => ({ ...term, preset: { name: 'usual' } })],
  'answers.form': [['professor', 'coordinator'], () => ({ ...term, professorId: 'professor-1' })],
  'answers.form of a colleague': [COORDINATOR, () => ({ ...term, professorId: 'professor-2' })],
  'answers.save': [
    ['professor', 'coordinator'],
    () => ({ ...term, professorId: 'professor-1', note: 'Hello' }),
  ],
  'answers.save for a colleague': [
    COORDINATOR,
    () => ({ ...term, professorId: 'professor-2', note: 'Hello' }),
  ],
  'answers.submit': [['professor', 'coordinator'], () => ({ ...term, professorId: 'professor-1' })],
  'answers.submit for a colleague': [COORDINATOR, () => ({ ...term, professorId: 'professor-2' })],
  'answers.overview': [COORDINATOR, () => term],
  'answers.setCollection': [COORDINATOR, () => ({ ...term, collection: 'open' })],
  'answers.remind': [COORDINATOR, () => term],
  'runs.list': [COORDINATOR, () => term],
  'runs.get': [COORDINATOR, () => run],
  'runs.start': [COORDINATOR, () => ({ ...term, seconds: 1 })],
  'diagnosis.reasons': [COORDINATOR, () => draft],
  'diagnosis.get': [COORDINATOR, () => ({ ...run, revision: 2 ** 30 }), 'diagnosis.stale'],
  'diagnosis.relax': [
    COORDINATOR,
    async () => {
      const spare = await spareTerm();
      const { revision } = await admin.diagnosis.reasons.query(spare);
      const easing = { ruleId: 'rule-2', memberIds: null, how: { by: 'tier' } };
      return { ...spare, revision, easings: [easing] };
    },
  ],
  'runs.stop': [COORDINATOR, () => run],
  'files.template': [COORDINATOR, () => ({ ...term, kind: 'rooms', format: 'csv' })],
  'files.previewImport': [COORDINATOR, sheets],
  'files.import': [COORDINATOR, sheets],
  'files.export': [COORDINATOR, () => exportOf({ from: 'draft', id: draft.draftId })],
  'files.export of a version': [
    REVIEWERS,
    () => exportOf({ from: 'version', id: version.versionId }),
  ],
  'files.export once published': [MEMBERS, () => exportOf({ from: 'published', number: 1 })],
  'files.export with the answers': [
    COORDINATOR,
    () => exportOf({ from: 'published', number: 1 }, 'json'),
  ],
  'files.calendarLinks': [MEMBERS, () => term],
  'files.subscribe': [MEMBERS, withDates],
  'files.revokeCalendarLink of a colleague': [
    COORDINATOR,
    async () => {
      await bystander.api.files.subscribe.mutate(await withDates());
      return { ...term, linkId: (await bystander.api.files.calendarLinks.query(term))[0].id };
    },
  ],
  'strategies.list': [COORDINATOR, () => department],
  'strategies.save': [
    COORDINATOR,
    async () => ({ ...(await spareStrategy()), name: randomUUID(), strategy: STRATEGY }),
  ],
  'strategies.delete': [COORDINATOR, spareStrategy],
  'strategies.readFile': [
    COORDINATOR,
    () => ({ ...department, file: upload('s.json', JSON.stringify(STRATEGY)) }),
  ],
  'experiments.list': [COORDINATOR, () => department],
  'experiments.start': [COORDINATOR, experimentPlan],
  'experiments.results': [COORDINATOR, spareExperiment],
  'experiments.export': [COORDINATOR, spareExperiment],
  'experiments.stop': [COORDINATOR, spareExperiment],
  'experiments.delete': [COORDINATOR, spareExperiment],
  'drafts.list': [COORDINATOR, () => term],
  'drafts.get': [COORDINATOR, () => draft],
  'drafts.compare': [COORDINATOR, () => ({ ...draft, otherId: draft.draftId })],
  'drafts.create': [
    COORDINATOR,
    () => ({ ...term, name: 'Copy', source: { from: 'draft', id: draft.draftId } }),
  ],
  'drafts.rename': [COORDINATOR, () => ({ ...draft, name: 'Renamed' })],
  'drafts.delete': [COORDINATOR, spareDraft],
  'drafts.acknowledgeRescore': [COORDINATOR, () => draft],
  'drafts.lessonOptions': [COORDINATOR, () => ({ ...draft, lessonId: 'logic-1.1' })],
  'drafts.suggest': [COORDINATOR, () => ({ ...draft, subject: { lessonId: 'logic-1.1' } })],
  'drafts.whyNot': [
    COORDINATOR,
    () => ({ ...draft, wish: { lessonId: 'logic-1.1', professorId: 'professor-3' } }),
  ],
  'drafts.repair': [COORDINATOR, () => draft],
  'drafts.edit': [COORDINATOR, async () => edit(await spareDraft())],
  'drafts.reverse': [
    COORDINATOR,
    async () => {
      const target = await spareDraft();
      await people.coordinator.api.drafts.edit.mutate(edit(target));
      return { ...target, requestId: randomUUID(), kind: 'undo', revision: 1 };
    },
  ],
  'drafts.present': [COORDINATOR, () => ({ ...draft, tabId: randomUUID(), lessonId: null })],
  'versions.list': [REVIEWERS, () => term],
  'versions.get': [REVIEWERS, () => version],
  'versions.published': [MEMBERS, () => term],
  'versions.public': [[], () => term],
  'files.exportPublic': [[], publicWeek],
  'versions.submit': [COORDINATOR, () => ({ ...draft, revision: 0 })],
  'versions.review': [['approver'], async () => ({ ...(await submitted()), decision: 'approved' })],
  'versions.publish': [
    REVIEWERS,
    async () => {
      const approved = await submitted();
      await admin.versions.review.mutate({ ...approved, decision: 'approved' });
      return approved;
    },
  ],
  'versions.setPublic': [COORDINATOR, () => ({ ...term, isPublic: true })],
  'versions.public once it is on': [ANYONE, () => term],
  'files.exportPublic once it is on': [ANYONE, publicWeek],
};

beforeAll(async () => {
  server = await startServer({ env: { HORARIUM_THREADS: '1' } });
  people = await staffedDepartment(server);
  const { professor, coordinator, approver, outsider, departmentId } = people;
  admin = people.admin.api;
  callers = { nobody: new Visitor(server.url), outsider, professor, approver, coordinator };
  department = { departmentId };
  bystander = await member(people.admin, departmentId, 'Beto', ['professor']);
  term = { termId: await exampleWithAna(people.admin, departmentId) };
  await admin.answers.setCollection.mutate({ ...term, collection: 'open' });
  run = { ...term, ...(await admin.runs.start.mutate({ ...term, seconds: 1 })) };
  draft = await feasibleDraft(people.admin, term.termId);
  version = await submit(people.admin, draft);
  await admin.versions.review.mutate({ ...version, decision: 'approved' });
  await admin.versions.publish.mutate(version);
});
afterAll(() => server.dispose());
