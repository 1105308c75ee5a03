import type { z } from 'zod';
import { agreements } from '@/server/db/schema/consultations';
import { conflict, writeTerm } from '../access';
import { ANSWERING_ROLES } from '../answers/open-sheet';
import type { Context } from '../context';
import { record } from '../record';
import { objectionsOn } from './list-objections';
import { type answerInput, openWeekToAnswer } from './open-week';

export function agree(context: Context, input: z.infer<typeof answerInput>): Promise<void> {
  const { termId, professorId } = input;
  return writeTerm(context, termId, ANSWERING_ROLES, async (access) => {
    const week = await openWeekToAnswer(context, access, input, 'proposal');
    const { round, enteredById } = week;
    const isObjecting = (await objectionsOn(access, week.sheets, round)).some(
      (one) =>
        one.professorId === professorId && one.occasion === 'proposal' && one.state === 'open',
    );
    if (isObjecting) throw conflict('consultation.refusals.stillObjecting');
    const agreement = { week: week.own, enteredById, at: new Date() };
    await access.tx
      .insert(agreements)
      .values({ termId, round, professorId, ...agreement })
      .onConflictDoUpdate({
        target: [agreements.termId, agreements.round, agreements.professorId],
        set: agreement,
      });
    await record(access, 'consultation', 'weekAgreed', { name: week.professor.name });
  });
}
