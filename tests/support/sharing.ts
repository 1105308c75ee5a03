import { randomUUID } from 'node:crypto';
import { tokenOf, upload } from './client';
import { submit } from './drafts';

const weekOf = (times) => ({
  days: ['Monday', 'Tuesday'].map((name) => ({ id: name.slice(0, 3), name })),
  periods: times.map((range, position) => {
    const [startsAt, endsAt] = range.split('-');
    return { id: String(position + 1), name: startsAt, startsAt, endsAt, hours: 2 };
  }),
});

/** Two weeks whose periods overlap without agreeing. */
export const TWO_HOUR_WEEK = weekOf(['14:00-16:00', '16:00-18:00']);
export const EARLY_WEEK = weekOf(['13:00-14:40', '14:50-16:00', '18:00-19:40']);

/** A term with one lesson of two hours, Ana and Bia, a laboratory and a hall. */
export async function oneLessonTerm({ api, departmentId }, subject, week, more = {}) {
  const problem = {
    version: 1,
    name: `${subject} term`,
    week,
    subjects: [{ id: 'subject', name: subject }],
    professors: [
      { id: `${subject}-ana`, name: 'Ana', email: 'ana@example.edu' },
      { id: 'bia', name: 'Bia' },
    ],
    rooms: [
      { id: `${subject}-lab`, name: 'Lab', capacity: 30 },
      { id: 'hall', name: 'Hall' },
    ],
    classes: [{ id: 'class', subjectId: 'subject', hours: 2 }],
    lessons: [{ id: 'lesson', classId: 'class', needsRoom: true }],
    rules: [{ id: 'clashes', kind: 'no-clashes', scope: { of: 'everyone' }, tier: 'essential' }],
    ...more,
  };
  const file = upload('term.json', JSON.stringify({ format: 'horarium', version: 1, problem }));
  const { termId } = await api.terms.import.mutate({ departmentId, file });
  const { draftId } = await api.drafts.create.mutate({
    termId,
    name: 'Draft',
    source: { from: 'nothing' },
  });
  const draft = { termId, draftId };
  const ids = { Ana: `${subject}-ana`, Bia: 'bia', Lab: `${subject}-lab`, Hall: 'hall' };
  return {
    api,
    termId,
    draft,
    ids,
    /** Such as "Mon 1 Ana Lab", whatever it breaks. */
    async place(text) {
      const [day, period, professor, room] = text.split(' ');
      const placement = {
        lessonId: 'lesson',
        start: { day, period },
        professorId: ids[professor],
        roomId: ids[room],
      };
      const { revision: baseRevision } = await api.drafts.get.query(draft);
      await api.drafts.edit.mutate({
        ...draft,
        requestId: randomUUID(),
        baseRevision,
        placements: [placement],
        confirmed: true,
      });
    },
    async approve(note) {
      const version = await submit({ api }, draft, note);
      await api.versions.review.mutate({ ...version, decision: 'approved' });
      return version;
    },
    async publish(note) {
      await api.versions.publish.mutate(await this.approve(note));
    },
  };
}

/** Has someone with an account join another department. */
export async function join(visitor, { api, departmentId }) {
  const invitees = [{ email: visitor.email }];
  const [{ path }] = await api.people.invite.mutate({
    departmentId,
    invitees,
    roles: ['professor'],
  });
  await visitor.api.accounts.acceptInvitation.mutate({ token: tokenOf(path) });
}
