import { randomUUID } from 'node:crypto';
import { BASIC_RULES, numbered } from '@/server/presets/usual-rules';
import { PASSWORD, tokenOf, upload, Visitor } from './client';
import { linkIn } from './mail-server';

const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const named = (name) => ({ id: name.toLowerCase(), name });

/** Periods are given as "14:00-16:00", and their id is the hour of their start. */
export const weekOf = (days, periods) => ({
  days: days.map(named),
  periods: periods.map((period) => {
    const [startsAt, endsAt] = period.split('-');
    return { id: startsAt.slice(0, 2), name: startsAt, startsAt, endsAt };
  }),
});

/** "Logic, Ana, Monday 14:00, Lab": a class of one lesson, who teaches it, when and where. */
export function placementOf(line) {
  const [subject, professor, when, room] = line.toLowerCase().split(', ');
  const [day, period] = when.split(/[ :]/);
  return {
    lessonId: subject,
    professorId: professor,
    start: { day, period },
    roomId: room ?? null,
  };
}

/** Imports a term under way, whose ids are its names in lower case, and returns the draft with these lessons. */
export async function smallTerm(
  { api },
  departmentId,
  { week, professors, rooms, lessons, ...more },
) {
  const subjects = lessons.map((line) => named(line.split(', ')[0]));
  const problem = {
    version: 1,
    name: '2027.1',
    startsOn: inDays(-30),
    endsOn: inDays(90),
    week,
    subjects,
    professors: professors.map((name) => ({
      ...named(name),
      email: `${name.toLowerCase()}@example.edu`,
    })),
    rooms: rooms.map((name) => ({ ...named(name), capacity: 40 })),
    studentSets: [{ id: 'freshers', name: 'Freshers', size: 30 }],
    classes: subjects.map(({ id }) => ({ id, subjectId: id })),
    lessons: subjects.map(({ id }) => ({
      id,
      classId: id,
      studentSetIds: ['freshers'],
      needsRoom: true,
    })),
    rules: numbered(BASIC_RULES),
    ...more,
  };
  const timetable = { placements: lessons.map(placementOf) };
  const file = upload(
    'Plan',
    JSON.stringify({ format: 'horarium', version: 1, problem, timetable }),
  );
  const { termId } = await api.terms.import.mutate({ departmentId, file });
  const [{ id: draftId }] = await api.drafts.list.query({ termId });
  return { termId, draftId };
}

export async function place({ api }, draft, ...lines) {
  const { revision: baseRevision } = await api.drafts.get.query(draft);
  const placements = lines.map(placementOf);
  return api.drafts.edit.mutate({ ...draft, requestId: randomUUID(), baseRevision, placements });
}

/** Invites someone by mail and signs them in, or lets one who has an account join. */
export async function mailedMember(mail, inviter, departmentId, who, roles, language = 'en') {
  const isNew = typeof who === 'string';
  const email = isNew ? `${who.toLowerCase()}@example.edu` : who.email;
  await inviter.api.people.invite.mutate({ departmentId, invitees: [{ email }], roles });
  const token = tokenOf(linkIn(await mail.next(email)));
  const visitor = isNew ? new Visitor(inviter.url, { 'accept-language': language }) : who;
  const account = isNew ? { name: who, password: PASSWORD } : undefined;
  await visitor.api.accounts.acceptInvitation.mutate({ token, account });
  if (isNew) await visitor.signIn(email);
  return Object.assign(visitor, { email, userId: (await visitor.api.accounts.me.query()).id });
}
