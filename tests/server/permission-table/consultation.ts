import { randomUUID } from 'node:crypto';
import { feasibleDraft, moveOf } from '../../support/drafts';
import { admin, COORDINATOR, MEMBERS, people, REVIEWERS, term, version } from './scene';

const ANSWERING = ['professor', 'coordinator'];

let draft;

const call = async () => ({
  ...(draft ??= await feasibleDraft(people.admin, term.termId)),
  revision: 0,
  deadline: '2099-01-01',
});
const week = (professorId) => () => ({ ...term, professorId, occasion: 'proposal' });
const seen = (professorId) => async () => ({
  ...week(professorId)(),
  digest: (await admin.consultation.week.query(week(professorId)())).digest,
});
const comment = (professorId) => async () => ({
  ...(await seen(professorId)()),
  ask: { kind: 'comment', classId: null },
  comment: randomUUID(),
});
const objection = (professorId) => async () => ({
  ...draft,
  ...(await admin.consultation.object.mutate(await comment(professorId)())),
});

/** An objection to a lesson's time, with the edit that meets it. */
async function meetable() {
  const { lessons } = (await admin.drafts.get.query(draft)).report.view;
  const { id: lessonId, classId, duration, start, professorIds } = lessons[0];
  const { objectionId } = await admin.consultation.object.mutate({
    ...(await seen(professorIds[0])()),
    ask: { kind: 'time', classId, moves: [{ lessonId, duration, from: start, to: null }] },
  });
  return { ...(await moveOf(people.admin, draft, lessonId)), objectionId };
}

export default {
  'consultation.put': [COORDINATOR, call],
  'consultation.status': [MEMBERS, () => term],
  'consultation.overview': [COORDINATOR, () => term],
  'consultation.onVersion': [REVIEWERS, () => version],
  'consultation.week': [ANSWERING, week('professor-1')],
  'consultation.week of a colleague': [COORDINATOR, week('professor-2')],
  'consultation.agree': [ANSWERING, seen('professor-1')],
  'consultation.agree for a colleague': [COORDINATOR, seen('professor-2')],
  'consultation.object': [ANSWERING, comment('professor-1')],
  'consultation.object for a colleague': [COORDINATOR, comment('professor-2')],
  'consultation.withdraw': [ANSWERING, objection('professor-1')],
  'consultation.withdraw for a colleague': [COORDINATOR, objection('professor-2')],
  'consultation.takeUp': [
    COORDINATOR,
    async () => ({ ...(await objection('professor-3')()), name: 'Changes' }),
  ],
  'consultation.reply': [
    COORDINATOR,
    async () => ({ ...(await objection('professor-3')()), state: 'declined', reply: 'No.' }),
  ],
  'consultation.inDraft': [COORDINATOR, () => draft],
  'consultation.plan': [COORDINATOR, meetable],
  'consultation.meet': [COORDINATOR, meetable],
  'consultation.close': [COORDINATOR, () => term],
};
