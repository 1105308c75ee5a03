import { eq, sql } from 'drizzle-orm';
import type { KnownHeader } from '@/domain/sheet-import';
import { knownHeaders } from '@/server/db/schema/known-headers';
import type { TermAccess } from '../access';
import type { Context } from '../context';

export function loadKnownHeaders({ db }: Context, departmentId: string): Promise<KnownHeader[]> {
  const { kind, header, field } = knownHeaders;
  return db
    .select({ kind, header, field })
    .from(knownHeaders)
    .where(eq(knownHeaders.departmentId, departmentId));
}

/** A later answer takes the place of an earlier one. */
export async function rememberHeaders(
  { tx, term: { departmentId } }: TermAccess,
  learnt: KnownHeader[],
): Promise<void> {
  if (learnt.length === 0) return;
  await tx
    .insert(knownHeaders)
    .values(learnt.map((answer) => ({ departmentId, ...answer })))
    .onConflictDoUpdate({
      target: [knownHeaders.departmentId, knownHeaders.kind, knownHeaders.header],
      set: { field: sql`excluded.field` },
    });
}
