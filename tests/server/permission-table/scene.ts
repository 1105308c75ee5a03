import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll } from 'vitest';
import { upload, Visitor } from '../../support/client';
import { exampleWithAna, member, staffedDepartment } from '../../support/department';
import { feasibleDraft, submit } from '../../support/drafts';
import { startServer } from '../../support/server';

export const COORDINATOR = ['coordinator'];
export const REVIEWERS = ['coordinator', 'approver'];
export const MEMBERS = ['professor', 'coordinator', 'approver'];
export const SIGNED_IN = [...MEMBERS, 'outsider'];
export const ANYONE = [...SIGNED_IN, 'nobody'];

export let server, admin, people, callers, department, term, draft, version, run, bystander;

export const spareTerm = () => admin.terms.openExample.mutate(department);
export const spareDraft = async () => ({
  ...term,
  ...(await admin.drafts.create.mutate({ ...term, name: 'Spare', source: { from: 'nothing' } })),
});
export const edit = (target) => ({
  ...target,
  requestId: randomUUID(),
  baseRevision: 0,
  placements: [{ lessonId: 'logic-1.1', professorId: 'professor-8' }],
});
export const submitted = async () =>
  submit(people.admin, await feasibleDraft(people.admin, term.termId));
export const STRATEGY = { phases: [{ method: 'first-improving', neighbourhoods: ['N1'] }] };
export const spareStrategy = async () => ({
  ...department,
  ...(await admin.strategies.save.mutate({
    ...department,
    name: randomUUID(),
    strategy: STRATEGY,
  })),
});
export const experimentPlan = async () => ({
  ...department,
  name: 'Trial',
  strategyIds: [(await spareStrategy()).strategyId],
  termIds: [term.termId],
  seeds: 1,
  seconds: 1,
});
export const spareExperiment = async () => ({
  ...department,
  ...(await admin.experiments.start.mutate(await experimentPlan())),
});
export async function withDates() {
  const { name, week } = await admin.setup.get.query(term);
  const details = { name, startsOn: '2027-03-01', endsOn: '2027-07-01' };
  await admin.setup.saveDetails.mutate({ ...term, details, week });
  return { ...term, selection: {} };
}
export const sheets = () => ({
  ...term,
  files: [upload('s.csv', 'Subject\nLatin')],
  choices: {},
  changes: 0,
});
export const publicWeek = () => ({ ...term, format: 'pdf', selection: {} });
export const exportOf = (source, format = 'csv') => ({ ...term, source, format });
export const withLink = (more) => () => ({ token: 'not a token', ...more });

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
