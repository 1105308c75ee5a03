import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { badInput } from '@/domain/refusal';
import { terms } from '@/server/db/schema/terms';
import { termInput, writeTerm } from '../access';
import type { Context } from '../context';
import { record } from '../record';
import { collectionOf } from './open-sheet';
import { prefillAnswers } from './prefill';

export const setCollectionInput = termInput.extend({
  collection: z.enum(['open', 'closed']),
  deadline: z.iso.date().nullable().default(null),
});

export function setCollection(
  context: Context,
  { termId, collection, deadline }: z.infer<typeof setCollectionInput>,
): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const [term] = await access.tx
      .update(terms)
      .set({ collection, deadline })
      .where(eq(terms.id, termId))
      .returning();
    if ((await collectionOf({ ...access, term })) !== collection)
      throw badInput('refusals.deadlinePast');
    if (collection === 'open') await prefillAnswers(access);
    await record(access, 'terms', collection === 'open' ? 'collectionOpened' : 'collectionClosed');
  });
}
