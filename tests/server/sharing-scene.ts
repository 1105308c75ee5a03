import { afterAll, beforeAll } from 'vitest';
import { speaker } from '@/messages';
import { founder, Visitor } from '../support/client';
import { startDatabase } from '../support/database';
import { member } from '../support/department';
import { startServer } from '../support/server';
import { EARLY_WEEK, oneLessonTerm, TWO_HOUR_WEEK } from '../support/sharing';

export let database, computing, physics, ana;
let webs;
let year = 2100;

export function say(sentence) {
  speaker('pt-BR')(sentence);
  return speaker('en')(sentence);
}

/** The dates of the latest pair of terms. */
export const datesFrom = (day) => ({ startsOn: `${year}-${day}`, endsOn: `${year}-06-30` });
export function nextYear() {
  year++;
  return datesFrom('03-01');
}

/** A term for each department, in a year of their own. Each department talks to its own process. */
export async function pair(ours = {}, theirs = {}) {
  const dates = nextYear();
  return [
    await oneLessonTerm(computing, 'Logic', TWO_HOUR_WEEK, { ...dates, ...ours }),
    await oneLessonTerm(physics, 'Optics', EARLY_WEEK, { ...dates, ...theirs }),
  ];
}

export const faultsOf = async ({ api, draft }) =>
  (await api.drafts.get.query(draft)).report.violations.map(({ sentence }) => say(sentence));

export const clashesOf = async ({ api, termId }, state = 'published') =>
  (await api.sharing.clashes.query({ termId }))[state]?.clashes.map(({ sentence }) =>
    say(sentence),
  ) ?? [];

export async function toldOf({ termId }) {
  const { rows } = await database.pool.query(
    "select subject from inbox_messages where term_id = $1 and event like 'clash/%'",
    [termId],
  );
  return rows.map(({ subject }) => say(subject));
}

export const lend = (term, times) =>
  computing.api.sharing.lend.mutate({
    termId: term.termId,
    roomIds: [term.ids.Lab],
    departmentIds: [physics.departmentId],
    times,
  });

export async function redate({ api, termId }, dates) {
  const { name, week } = await api.setup.get.query({ termId });
  await api.setup.saveDetails.mutate({ termId, details: { name, ...dates }, week });
}

beforeAll(async () => {
  database = await startDatabase();
  const env = { DATABASE_URL: database.url, HORARIUM_WORKER: 'false' };
  webs = [await startServer({ env }), await startServer({ env })];
  computing = await founder(webs[0]);
  const { departmentId } = await computing.api.departments.create.mutate({
    name: 'Physics',
    timeZone: 'UTC',
  });
  const { email } = await member(computing, departmentId, 'Otto', ['coordinator', 'approver']);
  physics = Object.assign(new Visitor(webs[1].url), { departmentId });
  await physics.signIn(email);
  const { id: userId } = await computing.api.accounts.me.query();
  await physics.api.people.setRoles.mutate({ departmentId, userId, roles: [] });
  ana = await member(computing, computing.departmentId, 'Ana', ['professor']);
});
afterAll(async () => {
  await Promise.all(webs.map((web) => web.dispose()));
  await database.dispose();
});
