import { and, eq, gt } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { auditEntries } from '@/server/db/schema/people';
import type { Mentions } from './anonymise-sentence';
import type { Person } from './find-person';

const BATCH = 500;

export type AuditEntry = typeof auditEntries.$inferSelect;

export function mentionsIn(
  departmentId: string,
  { email, formerAddresses, professorNames }: Person,
  accountNames: Map<string, Set<string>>,
): Mentions {
  return {
    addresses: [email, ...formerAddresses],
    accountNames: accountNames.get(departmentId) ?? new Set(),
    professorNames: professorNames.get(departmentId) ?? new Set(),
  };
}

/** A department's whole trail, oldest first, a batch at a time so that other requests get their turn. */
export async function* wholeTrail(tx: Database, departmentId: string): AsyncGenerator<AuditEntry> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const batch: AuditEntry[] = await tx
      .select()
      .from(auditEntries)
      .where(and(eq(auditEntries.departmentId, departmentId), gt(auditEntries.id, after)))
      .orderBy(auditEntries.id)
      .limit(BATCH);
    yield* batch;
    after = batch.at(BATCH - 1)?.id;
  }
}
