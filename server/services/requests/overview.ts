import { and, count, eq, inArray, ne, or, sql } from 'drizzle-orm';
import type { Named } from '@/domain/timetable-view';
import { classRequests } from '@/server/db/schema/class-requests';
import { departments } from '@/server/db/schema/people';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { type DepartmentInput, requireRole } from '../access';
import type { Context } from '../context';

export interface RequestsOverview {
  /** The departments that can be asked. */
  others: Named[];
  /** How many requests wait for this department's answer. */
  waiting: number;
  /** For each of its terms, how many classes it has asked for whose times are still unknown. */
  awaited: { termId: string; count: number }[];
}

export async function requestsOverview(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<RequestsOverview> {
  requireRole(context, departmentId, 'coordinator');
  const { db } = context;
  const { termId, state, hostId, publishedTimes } = classRequests;
  const others = await db
    .select({ id: departments.id, name: departments.name })
    .from(departments)
    .where(ne(departments.id, departmentId))
    .orderBy(departments.name);
  if (others.length === 0) return { others, waiting: 0, awaited: [] };
  const inLiveTerm = and(eq(terms.id, termId), isLiveTerm);
  const isOurs = eq(terms.departmentId, departmentId);
  const [{ waiting }] = await db
    .select({ waiting: count() })
    .from(classRequests)
    .innerJoin(terms, inLiveTerm)
    .where(
      or(and(eq(state, 'asked'), eq(hostId, departmentId)), and(eq(state, 'offered'), isOurs)),
    );
  const awaited = await db
    .select({ termId, count: count() })
    .from(classRequests)
    .innerJoin(terms, inLiveTerm)
    .where(and(isOurs, inArray(state, ['asked', 'accepted']), sql`${publishedTimes} = '[]'`))
    .groupBy(termId);
  return { others, waiting, awaited };
}
