import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { badInput } from '@/domain/refusal';
import { mergingSchema } from '@/domain/saving';
import { terms } from '@/server/db/schema/terms';
import { loadProblem, updateTerm } from '@/server/db/term-store';
import { missingRules } from '@/server/presets/missing-rules';
import { type TermAccess, termInput, writeTerm } from '../access';
import type { Context } from '../context';
import { tellOfCollection } from '../inbox/tell-of-collection';
import { record } from '../record';
import { withRules } from '../rules/add-preset';
import { mergeSave } from '../saving/merge-save';
import { collectionOf } from './open-sheet';
import { prefillAnswers } from './prefill';

export const setCollectionInput = termInput.extend({
  collection: z.enum(['open', 'closed']),
  deadline: z.iso.date().nullable().default(null),
  ...mergingSchema.shape,
});

/** The form asks when professors cannot teach, and an imported term has no rule that heeds the answer. */
async function heedAvailability(access: TermAccess): Promise<void> {
  const { tx, term } = access;
  const problem = await loadProblem(tx, term);
  const missing = missingRules(problem, 'availability');
  if (missing.length === 0) return;
  await updateTerm(tx, term.id, problem, withRules(problem, missing));
  await record(access, 'setup', 'presetAdded', { preset: { key: 'presets.availability' } });
}

export function setCollection(
  context: Context,
  { termId, collection, ...input }: z.infer<typeof setCollectionInput>,
): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    // A deadline that is over is no part of the form that opens the collection again.
    const wasOpen = (await collectionOf(access)) === 'open';
    const { deadline } = await mergeSave(access, wasOpen ? input : {}, {
      subject: termId,
      sent: { deadline: input.deadline },
      stored: { deadline: access.term.deadline },
    });
    const opening = wasOpen ? 'deadlineChanged' : 'collectionOpened';
    const [term] = await access.tx
      .update(terms)
      .set({ collection, deadline })
      .where(eq(terms.id, termId))
      .returning();
    if ((await collectionOf({ ...access, term })) !== collection)
      throw badInput('refusals.deadlinePast');
    if (collection === 'open') {
      await prefillAnswers(access);
      if (access.term.collection === 'not-opened') await heedAvailability(access);
      if (!wasOpen || deadline !== access.term.deadline)
        await tellOfCollection(context, access.tx, term, wasOpen ? 'deadline' : 'opened');
    }
    await record(access, 'terms', collection === 'open' ? opening : 'collectionClosed');
  });
}
