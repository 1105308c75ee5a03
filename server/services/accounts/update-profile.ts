import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { LOCALES } from '@/domain/locale';
import { users } from '@/server/db/schema/people';
import { requireActor } from '../access';
import type { Context } from '../context';

/** The language is the one that mail is written in. */
export const profileInput = z.object({ name: nameSchema, locale: z.enum(LOCALES) });

export async function updateProfile(
  context: Context,
  profile: z.infer<typeof profileInput>,
): Promise<void> {
  await context.db
    .update(users)
    .set(profile)
    .where(eq(users.id, requireActor(context).id));
}
