// Two accounts need not be two people: a coordinator can invite a second address of their own, and
// prove it too. So where a second person is required, only signatories count: those who held a role
// and a proven address when it was switched on, and those for whom two signatories have vouched since.
import { and, eq } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { secondPersonRules, signatories } from '@/server/db/schema/second-person';

/** The ids of a department's signatories; null if it does not require a second person. */
export async function signatoriesOf(
  tx: Database,
  departmentId: string,
): Promise<Set<string> | null> {
  const rows = await tx
    .select({ userId: signatories.userId })
    .from(secondPersonRules)
    .leftJoin(
      signatories,
      and(eq(signatories.departmentId, secondPersonRules.departmentId), signatories.isConfirmed),
    )
    .where(eq(secondPersonRules.departmentId, departmentId));
  return rows.length === 0 ? null : new Set(rows.flatMap(({ userId }) => userId ?? []));
}

/** Whoever could take over such an account would be two people. One that is only vouched for is about to be. */
export async function isSignatoryAnywhere(tx: Database, userId: string): Promise<boolean> {
  return (await tx.$count(signatories, eq(signatories.userId, userId))) > 0;
}
