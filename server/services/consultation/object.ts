import { isDeepStrictEqual } from 'node:util';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { noteSchema } from '@/domain/fields';
import { quote } from '@/domain/inbox';
import { askSchema, OCCASIONS } from '@/domain/objection';
import { badInput } from '@/domain/refusal';
import { agreements, objections } from '@/server/db/schema/consultations';
import { conflict, writeTerm } from '../access';
import { userWithEmail } from '../accounts/users';
import { ANSWERING_ROLES, openSheet } from '../answers/open-sheet';
import type { Context } from '../context';
import { notify } from '../inbox/notify';
import { record } from '../record';
import { describeAsk } from './describe-ask';
import { findObjection, type objectionInput, objectionsOn } from './list-objections';
import { answerInput, openWeekToAnswer } from './open-week';
import { isOfRound } from './round';

/** Of one professor at a time. Each is priced whenever a draft changes. */
const MOST_OPEN = 20;

export const objectInput = answerInput.extend({
  occasion: z.enum(OCCASIONS),
  ask: askSchema,
  comment: noteSchema.trim().default(''),
});

export function object(
  context: Context,
  input: z.infer<typeof objectInput>,
): Promise<{ objectionId: string }> {
  const { termId, professorId, occasion, ask, comment } = input;
  return writeTerm(context, termId, ANSWERING_ROLES, async (access) => {
    const { tx, term } = access;
    const week = await openWeekToAnswer(context, access, input, occasion);
    const { round, enteredById, professor } = week;
    const summary = describeAsk(week, ask);
    if (ask.kind === 'comment' && comment === '')
      throw badInput('consultation.refusals.commentNeeded');
    const open = (await objectionsOn(access, week.sheets, round)).filter(
      (one) => one.professorId === professorId && one.state === 'open',
    );
    const same = open.find(
      (one) =>
        one.occasion === occasion && one.comment === comment && isDeepStrictEqual(one.ask, ask),
    );
    if (same) return { objectionId: same.id };
    if (open.length >= MOST_OPEN)
      throw conflict('consultation.refusals.tooMany', { most: MOST_OPEN });

    const [{ objectionId }] = await tx
      .insert(objections)
      .values({ termId, round, professorId, enteredById, occasion, ask, summary, comment })
      .returning({ objectionId: objections.id });
    if (occasion === 'proposal')
      await tx
        .delete(agreements)
        .where(and(isOfRound(agreements, access, round), eq(agreements.professorId, professorId)));
    const { name, email } = professor;
    await notify(context, tx, {
      departmentId: term.departmentId,
      termId,
      to: { roles: ['coordinator'] },
      event: `objection/${objectionId}`,
      subject: { key: `consultation.news.objected.${occasion}`, values: { name, term: term.name } },
      // Erasure finds a message by account, so what is said for someone else is read only on its page.
      details: [summary, ...(comment && !enteredById ? [quote(comment)] : [])],
      path: `/terms/${termId}/consultation`,
      aboutId: (await userWithEmail(tx, email))?.id,
    });
    await record(access, 'consultation', `objected.${occasion}`, { name });
    return { objectionId };
  });
}

export function withdrawObjection(
  context: Context,
  { termId, objectionId }: z.infer<typeof objectionInput>,
): Promise<void> {
  return writeTerm(context, termId, ANSWERING_ROLES, async (access) => {
    const { professorId, state } = await findObjection(access, objectionId);
    const { professor } = await openSheet(access, professorId);
    if (state !== 'open') throw conflict('consultation.refusals.answered');
    await access.tx.delete(objections).where(eq(objections.id, objectionId));
    await record(access, 'consultation', 'objectionWithdrawn', { name: professor.name });
  });
}
