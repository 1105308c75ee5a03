import { and, desc, eq } from 'drizzle-orm';
import { collectionAt } from '@/domain/answers';
import { ROLES, rolesIn } from '@/domain/people';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { versions } from '@/server/db/schema/versions';
import type { Term } from '@/server/db/term-store';
import { type DepartmentInput, requireRole } from '../access';
import type { Context } from '../context';
import { departmentWithId } from '../departments/department-settings';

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

export interface ListedTerm extends TermSummary {
  /** What is under way in it, of all that the caller may know. */
  stages: ('collecting' | 'submitted' | 'published')[];
}

export async function listTerms(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<ListedTerm[]> {
  const { db } = context;
  const actor = requireRole(context, departmentId, ...ROLES);
  const isReviewer = rolesIn(actor, departmentId).some((role) => role !== 'professor');
  const { timeZone } = await departmentWithId(db, departmentId);
  const inDepartment = and(eq(terms.departmentId, departmentId), isLiveTerm);
  const rows = await db.select().from(terms).where(inDepartment).orderBy(desc(terms.createdAt));
  const statuses = await db
    .selectDistinct({ termId: versions.termId, status: versions.status })
    .from(versions)
    .innerJoin(terms, eq(terms.id, versions.termId))
    .where(inDepartment);
  return rows.map((term) => {
    const has = (wanted: string): boolean =>
      statuses.some(({ termId, status }) => termId === term.id && status === wanted);
    const stages = [
      collectionAt(new Date(), timeZone, term) === 'open' && ('collecting' as const),
      isReviewer && has('submitted') && ('submitted' as const),
      has('published') && ('published' as const),
    ];
    return { ...summaryOf(term), stages: stages.filter((stage) => stage !== false) };
  });
}
