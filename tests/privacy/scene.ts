import { exampleWithAna, staffedDepartment } from '../support/department';
import { feasibleDraft, submit } from '../support/drafts';

/** Each private text has one of these in it, then a word that says which it is. */
export const [ANAS, BIAS] = ['SECRET-OF-ANA', 'SECRET-OF-BIA'];

export function blockFor(ids, label, note = '') {
  const slots = [{ day: 'fri', period: '8' }];
  return {
    kind: 'unavailable',
    tier: 'essential',
    scope: { of: 'professors', ids },
    params: { label, slots },
    note,
  };
}

/** A published, public term in which Ana and Bia have every kind of private text. Bia has no account. */
export async function termWithSecrets(server) {
  const people = await staffedDepartment(server);
  const { admin, professor, approver, departmentId } = people;
  const { api } = admin;
  const term = { termId: await exampleWithAna(admin, departmentId) };
  const { name, week } = await api.setup.get.query(term);
  const details = { name, startsOn: '2027-03-01', endsOn: '2027-07-01' };
  await api.setup.saveDetails.mutate({ ...term, details, week });
  await api.answers.setCollection.mutate({ ...term, collection: 'open' });
  for (const [id, name, email, marker, answerer] of [
    ['professor-1', 'Ana Ribeiro', professor.email, ANAS, professor],
    ['professor-2', 'Bia Souza', 'bia@example.edu', BIAS, admin],
  ]) {
    const reductions = [{ name: `${marker} leave`, hours: 2 }];
    const items = [{ id, name, email, note: `${marker} coordinator’s note`, reductions }];
    await api.setup.saveItems.mutate({ ...term, list: { collection: 'professors', items } });
    await answerer.api.answers.save.mutate({ ...term, professorId: id, note: `${marker} form` });
    await api.rules.save.mutate({
      ...term,
      rule: blockFor([id], `${marker} label`, `${marker} rule’s note`),
    });
  }
  const draft = await feasibleDraft(admin, term.termId);
  const version = await submit(admin, draft, 'For the meeting.');
  await approver.api.versions.review.mutate({ ...version, decision: 'approved' });
  await api.versions.publish.mutate(version);
  await api.versions.setPublic.mutate({ ...term, isPublic: true });
  return { ...people, department: { departmentId }, term, draft, version };
}

/** Ana and Bia each object, Bia through a coordinator, and Ana speaks for a colleague. */
export async function consult({ admin: { api }, professor: ana, term, draft }) {
  const { revision } = await api.drafts.get.query(draft);
  await api.consultation.put.mutate({ ...draft, revision, deadline: '2999-01-01' });
  const seen = async (professorId) => {
    const week = { ...term, professorId, occasion: 'proposal' };
    return { ...week, digest: (await api.consultation.week.query(week)).digest };
  };
  await ana.api.consultation.agree.mutate(await seen('professor-3'));
  for (const [speaker, professorId, secret] of [
    [ana.api, 'professor-1', ANAS],
    [api, 'professor-1', `${ANAS} by phone`],
    [api, 'professor-2', BIAS],
  ]) {
    const { objectionId } = await speaker.consultation.object.mutate({
      ...(await seen(professorId)),
      ask: { kind: 'comment', classId: null },
      comment: `${secret} objection`,
    });
    const reply = `${secret} reply`;
    await (speaker === api ? ana.api : api).consultation.reply.mutate({
      ...term,
      objectionId,
      state: 'declined',
      reply,
    });
  }
}

/** Every row of every table, the queue's too, as text. A backup would leave some tables out. */
export async function dumpOf({ pool }) {
  const { rows: tables } = await pool.query(`select tablename as name,
    format('%I.%I', schemaname, tablename) as path from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema')`);
  const dump = {};
  for (const { name, path } of tables) {
    const { rows } = await pool.query(`select to_json(whole)::text as text from ${path} whole`);
    dump[name] = rows.map(({ text }) => text);
  }
  return dump;
}

export function tablesWith(dump, pattern) {
  return Object.keys(dump).filter((name) => dump[name].some((row) => pattern.test(row)));
}

export async function ownDataOf({ api }) {
  return Buffer.from((await api.privacy.download.query()).base64, 'base64').toString();
}
