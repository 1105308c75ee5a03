import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { noteSchema } from '@/domain/fields';
import { quote } from '@/domain/inbox';
import { isMetBy, type ObjectionState } from '@/domain/objection';
import { lessonsTaughtBy } from '@/domain/own-week';
import { badInput } from '@/domain/refusal';
import { objections } from '@/server/db/schema/consultations';
import { conflict, type TermAccess, writeTerm } from '../access';
import { userWithEmail } from '../accounts/users';
import { openSheet } from '../answers/open-sheet';
import type { Context } from '../context';
import { applyEdit, editDraftInput, type EditResult } from '../drafts/edit-draft';
import { wasApplied } from '../drafts/journal';
import { openDraft } from '../drafts/open-draft';
import { type Notification, notify } from '../inbox/notify';
import { record } from '../record';
import { findObjection, objectionInput, type ObjectionRow } from './list-objections';
import { consultationIn, currentRound, sheetsOf } from './round';
import { showDraft } from './show-draft';

const replySchema = noteSchema.trim().default('');

export const replyInput = objectionInput.extend({
  state: z.enum(['settled', 'declined']),
  reply: replySchema,
});

/** With no placements, for an objection that the draft already meets. */
export const applyInput = editDraftInput.extend({
  objectionId: z.uuid(),
  reply: replySchema,
  /** Whether to show the professors the changed draft, if it is the one that was put to them. */
  shows: z.boolean().default(true),
});

interface Answer {
  state: Exclude<ObjectionState, 'open'>;
  reply: string;
  draftId?: string;
}

/** One that was applied may be answered again, since its change can be undone. */
async function findUnanswered(access: TermAccess, objectionId: string): Promise<ObjectionRow> {
  const objection = await findObjection(access, objectionId);
  const { state, answeredInRound } = objection;
  if (state === 'open' || (state === 'applied' && answeredInRound === (await currentRound(access))))
    return objection;
  throw conflict('consultation.refusals.answered');
}

/** `news` is what professors are to be told of their weeks. The one who objected gets a single message. */
async function answer(
  context: Context,
  access: TermAccess,
  { id, professorId, occasion, summary, round }: ObjectionRow,
  given: Answer,
  news = new Map<string, Notification>(),
): Promise<void> {
  const { tx, term, actor } = access;
  const answeredInRound = await currentRound(access);
  await tx
    .update(objections)
    .set({ ...given, answeredById: actor.id, answeredInRound })
    .where(eq(objections.id, id));
  const { name, email } = (await openSheet(access, professorId)).professor;
  const isOfProposal = occasion === 'proposal' && round === answeredInRound;
  const reply: Notification = {
    departmentId: term.departmentId,
    termId: term.id,
    to: { emails: [email] },
    event: `reply/${id}/${randomUUID()}`,
    subject: { key: `consultation.news.${given.state}`, values: { term: term.name } },
    details: [
      { key: 'consultation.news.asked', values: { summary } },
      ...(given.reply ? [quote(given.reply)] : []),
      ...(news.get(professorId)?.details ?? []),
      ...(given.state === 'applied' && !isOfProposal
        ? [{ key: 'consultation.awaitsVersion' }]
        : []),
    ],
    path: `/terms/${term.id}/${isOfProposal ? 'my-week' : 'timetable'}`,
    aboutId: (await userWithEmail(tx, email))?.id,
  };
  await notify(context, tx, ...new Map([...news, [professorId, reply]]).values());
  await record(access, 'consultation', `objectionAnswered.${given.state}`, { name });
}

/** Answers without changing any draft. */
export function replyToObjection(
  context: Context,
  { termId, objectionId, state, reply }: z.infer<typeof replyInput>,
): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const objection = await findUnanswered(access, objectionId);
    if (reply === '') throw badInput('consultation.refusals.replyNeeded');
    await answer(context, access, objection, { state, reply });
  });
}

/** The edit and the reply happen together or not at all. */
export function applyObjection(
  context: Context,
  { objectionId, reply, shows, ...edit }: z.infer<typeof applyInput>,
): Promise<EditResult> {
  const { termId, draftId } = edit;
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const objection = await findUnanswered(access, objectionId);
    const before = await openDraft(access, draftId);
    if (await wasApplied(access, edit)) return { breaches: [] };
    const { breaches } = await applyEdit(context, access, edit);
    if (breaches.length > 0) return { breaches };

    const opened = await openDraft(access, draftId);
    const sheets = await sheetsOf(context, access, opened);
    if (!isMetBy(objection.ask, lessonsTaughtBy(sheets, objection.professorId)))
      throw conflict('consultation.refusals.notMet');
    if (objection.state === 'applied' && opened.draft.revision === before.draft.revision)
      throw conflict('consultation.refusals.answered');
    const consultation = await consultationIn(access, await currentRound(access));
    const news =
      shows && consultation?.draftId === draftId
        ? await showDraft(context, access, opened, consultation)
        : undefined;
    await answer(context, access, objection, { state: 'applied', reply, draftId }, news);
    return { breaches: [] };
  });
}
