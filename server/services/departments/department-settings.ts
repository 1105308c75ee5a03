import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { mergingSchema } from '@/domain/saving';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { departments } from '@/server/db/schema/people';
import { departmentInput, type DepartmentInput, found, requireRole } from '../access';
import type { Context } from '../context';
import { audit } from '../record';
import { mergeSave } from '../saving/merge-save';
import { fieldsIn } from '../saving/unsent-fields';
import { departmentFields } from './create-department';

export type Department = typeof departments.$inferSelect;

export const updateDepartmentInput = departmentInput.extend({
  ...departmentFields.shape,
  ...mergingSchema.shape,
});

export async function departmentWithId(db: Database, departmentId: string): Promise<Department> {
  return found(await db.select().from(departments).where(eq(departments.id, departmentId)));
}

export function getDepartment(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<Department> {
  requireRole(context, departmentId, 'coordinator');
  return departmentWithId(context.db, departmentId);
}

export function updateDepartment(
  context: Context,
  { departmentId, base, choices, ...sent }: z.infer<typeof updateDepartmentInput>,
): Promise<void> {
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const stored = found(
      await tx
        .select()
        .from(departments)
        .where(eq(departments.id, departmentId))
        .for('no key update'),
    );
    const fields = await mergeSave(
      { tx, actor },
      { base, choices },
      { subject: departmentId, sent, stored: fieldsIn(departmentFields, stored) },
    );
    await tx.update(departments).set(fields).where(eq(departments.id, departmentId));
    await audit(tx, { departmentId, actor }, 'departmentChanged', fields);
    await announce(tx, { topic: 'terms', departmentId });
  });
}
