import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { LOCALES } from '@/domain/locale';
import { mergingSchema } from '@/domain/saving';
import { users } from '@/server/db/schema/people';
import { found, requireActor } from '../access';
import type { Context } from '../context';
import { mergeSave } from '../saving/merge-save';

/** The language is the one that mail is written in. */
export const profileInput = z.object({
  name: nameSchema,
  locale: z.enum(LOCALES),
  ...mergingSchema.shape,
});

export async function updateProfile(
  context: Context,
  { name, locale, ...merging }: z.infer<typeof profileInput>,
): Promise<void> {
  const actor = requireActor(context);
  const isOwn = eq(users.id, actor.id);
  await context.db.transaction(async (tx) => {
    const stored = found(
      await tx.select({ name: users.name }).from(users).where(isOwn).for('no key update'),
    );
    const merged = await mergeSave({ tx, actor }, merging, {
      subject: actor.id,
      sent: { name },
      stored,
    });
    await tx
      .update(users)
      .set({ ...merged, locale })
      .where(isOwn);
  });
}
