import { z } from 'zod';
import { nameSchema, timeZoneSchema } from '@/domain/fields';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { departments, memberships } from '@/server/db/schema/people';
import { type DepartmentInput, forbidden, requireActor } from '../access';
import type { Context } from '../context';
import { audit } from '../record';

export const departmentFields = z.object({ name: nameSchema, timeZone: timeZoneSchema });

type Fields = z.infer<typeof departmentFields>;

/** Its founder coordinates it, and may approve too until they name someone else. */
export async function foundDepartment(
  tx: Database,
  founder: Pick<Actor, 'id' | 'name'>,
  fields: Fields,
): Promise<DepartmentInput> {
  const [{ id: departmentId }] = await tx.insert(departments).values(fields).returning();
  await tx
    .insert(memberships)
    .values({ departmentId, userId: founder.id, roles: ['coordinator', 'approver'] });
  await audit(tx, { departmentId, actor: founder }, 'departmentCreated', { name: fields.name });
  await announce(tx, { topic: 'access', userId: founder.id });
  return { departmentId };
}

export function createDepartment(context: Context, fields: Fields): Promise<DepartmentInput> {
  const actor = requireActor(context);
  if (!actor.isAdmin) throw forbidden();
  return context.db.transaction((tx) => foundDepartment(tx, actor, fields));
}
