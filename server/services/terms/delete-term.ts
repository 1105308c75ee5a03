import { eq } from 'drizzle-orm';
import { terms } from '@/server/db/schema/terms';
import { type TermInput, writeTerm } from '../access';
import type { Context } from '../context';
import { record } from '../record';

export function deleteTerm(context: Context, { termId }: TermInput): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    await access.tx.delete(terms).where(eq(terms.id, termId));
    await record(access, 'terms', 'termDeleted');
  });
}
