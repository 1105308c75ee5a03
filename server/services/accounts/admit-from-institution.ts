import { and, eq, gt, sql } from 'drizzle-orm';
import { emailSchema, nameSchema } from '@/domain/fields';
import type { Locale } from '@/domain/locale';
import type { Database } from '@/server/db/database';
import { links, users } from '@/server/db/schema/people';
import { joinDepartment } from './accept-invitation';
import { userWithEmail } from './users';

export interface Identity {
  email: string;
  name: string;
  locale: Locale;
}

/** The id of the user with this address, made now if they were invited. Nobody else gets in. */
export function admitFromInstitution(
  db: Database,
  identity: Identity,
): Promise<string | undefined> {
  const email = emailSchema.safeParse(identity.email).data ?? '';
  return db.transaction(async (tx) => {
    const known = await userWithEmail(tx, email);
    // Whoever set that password need not be this person, so such an account joins by its links only.
    if (known?.passwordHash) return known.id;
    const invitations = await tx
      .delete(links)
      .where(
        and(
          eq(links.purpose, 'invitation'),
          eq(links.email, email),
          gt(links.expiresAt, sql`now()`),
        ),
      )
      .returning();
    if (!known && invitations.length === 0) return undefined;
    const name = nameSchema.safeParse(identity.name).data ?? email;
    const user =
      known ??
      (await tx.insert(users).values({ email, name, locale: identity.locale }).returning())[0];
    for (const invitation of invitations) await joinDepartment(tx, user, invitation);
    return user.id;
  });
}
