import type { Problem } from '@/domain/problem';
import { insertTerm } from '@/server/db/term-store';
import { requireRole, type TermAccess, type TermInput } from '../access';
import type { Context } from '../context';
import { record } from '../record';

/** Stores a new term, however it was made; `furnish` adds to it in the same transaction. */
export function addTerm(
  context: Context,
  departmentId: string,
  problem: Problem,
  furnish?: (access: TermAccess) => Promise<unknown>,
): Promise<TermInput> {
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const access = { tx, actor, term: await insertTerm(tx, departmentId, problem) };
    await record(access, 'terms', 'termCreated');
    await furnish?.(access);
    return { termId: access.term.id };
  });
}
