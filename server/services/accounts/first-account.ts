import { hash } from '@node-rs/argon2';
import { eq, sql } from 'drizzle-orm';
import type { z } from 'zod';
import { emailSchema, nameSchema, timeZoneSchema } from '@/domain/fields';
import { passwordSchema } from '@/domain/people';
import type { Database } from '@/server/db/database';
import { links, users } from '@/server/db/schema/people';
import type { DepartmentInput } from '../access';
import type { Context } from '../context';
import { foundDepartment } from '../departments/create-department';
import { consumeLink, deadLink, issueLink, linkInput } from './links';

export const firstAccountInput = linkInput.extend({
  name: nameSchema,
  email: emailSchema,
  password: passwordSchema,
  departmentName: nameSchema,
  timeZone: timeZoneSchema,
});

/** The path of a link that creates the first account, unless someone has one already. */
export async function offerFirstAccount(db: Database): Promise<string | undefined> {
  return (await db.$count(users)) > 0
    ? undefined
    : issueLink(db, { purpose: 'first-account', authority: 'operator' });
}

export function createFirstAccount(
  { db, locale }: Context,
  input: z.infer<typeof firstAccountInput>,
): Promise<DepartmentInput> {
  return db.transaction(async (tx) => {
    // Each start prints a link, and only one of them may make an account.
    await tx.execute(sql`lock table ${users} in exclusive mode`);
    await consumeLink(tx, input.token, 'first-account');
    if ((await tx.$count(users)) > 0) throw deadLink();
    await tx.delete(links).where(eq(links.purpose, 'first-account'));
    const { name, email, password, departmentName, timeZone } = input;
    const [user] = await tx
      .insert(users)
      .values({
        name,
        email,
        locale,
        passwordHash: await hash(password),
        isAdmin: true,
        provenBy: 'operator',
      })
      .returning();
    return foundDepartment(tx, user, { name: departmentName, timeZone });
  });
}
