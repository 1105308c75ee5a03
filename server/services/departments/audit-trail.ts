import { and, desc, eq, lt } from 'drizzle-orm';
import { z } from 'zod';
import { rolesIn } from '@/domain/people';
import { auditEntries } from '@/server/db/schema/people';
import { departmentInput, requireRole } from '../access';
import type { Context } from '../context';
import { sentenceWithoutPrivateLabels } from '../privacy/private-labels';

const PAGE_SIZE = 50;

export const auditTrailInput = departmentInput.extend({ cursor: z.int().nullish() });

export interface AuditPage {
  entries: (typeof auditEntries.$inferSelect)[];
  /** Where the next, older page starts. */
  cursor: number | null;
}

export async function auditTrail(
  context: Context,
  { departmentId, cursor }: z.infer<typeof auditTrailInput>,
): Promise<AuditPage> {
  const actor = requireRole(context, departmentId, 'coordinator', 'approver');
  const isCoordinator = rolesIn(actor, departmentId).includes('coordinator');
  const rows = await context.db
    .select()
    .from(auditEntries)
    .where(
      and(
        eq(auditEntries.departmentId, departmentId),
        cursor ? lt(auditEntries.id, cursor) : undefined,
      ),
    )
    .orderBy(desc(auditEntries.id))
    .limit(PAGE_SIZE + 1);
  return {
    entries: rows
      .slice(0, PAGE_SIZE)
      .map((entry) =>
        isCoordinator ? entry : { ...entry, action: sentenceWithoutPrivateLabels(entry.action) },
      ),
    cursor: rows.length > PAGE_SIZE ? rows[PAGE_SIZE - 1].id : null,
  };
}
