import { desc, eq } from 'drizzle-orm';
import { ROLES } from '@/domain/people';
import { terms } from '@/server/db/schema/terms';
import type { Term } from '@/server/db/term-store';
import { type DepartmentInput, requireRole } from '../access';
import type { Context } from '../context';

export type TermSummary = Pick<
  Term,
  'id' | 'departmentId' | 'name' | 'startsOn' | 'endsOn' | 'createdAt'
>;

export function summaryOf({
  id,
  departmentId,
  name,
  startsOn,
  endsOn,
  createdAt,
}: Term): TermSummary {
  return { id, departmentId, name, startsOn, endsOn, createdAt };
}

export async function listTerms(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<TermSummary[]> {
  requireRole(context, departmentId, ...ROLES);
  const rows = await context.db
    .select()
    .from(terms)
    .where(eq(terms.departmentId, departmentId))
    .orderBy(desc(terms.createdAt));
  return rows.map(summaryOf);
}
