import { and, desc, eq, or } from 'drizzle-orm';
import { deletions } from '@/server/db/schema/deletions';
import { users } from '@/server/db/schema/people';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { type DepartmentInput, requireRole } from '../access';
import type { Context } from '../context';
import { isRecent } from './expiry';
import type { Deletion } from './keep-deletion';

export interface ListedDeletion extends Pick<Deletion, 'id' | 'kind' | 'name' | 'deletedAt'> {
  termName: string;
  deletedBy: string | null;
}

/** The latest first. What was deleted from a deleted term is listed again when the term is back. */
export function listDeletions(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<ListedDeletion[]> {
  requireRole(context, departmentId, 'coordinator');
  const { id, kind, name, deletedAt } = deletions;
  return context.db
    .select({ id, kind, name, deletedAt, termName: terms.name, deletedBy: users.name })
    .from(deletions)
    .innerJoin(terms, eq(terms.id, deletions.termId))
    .leftJoin(users, eq(users.id, deletions.userId))
    .where(
      and(
        eq(terms.departmentId, departmentId),
        isRecent(deletedAt),
        or(isLiveTerm, eq(kind, 'terms')),
      ),
    )
    .orderBy(desc(deletedAt));
}
