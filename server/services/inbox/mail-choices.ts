import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { type Locale, LOCALES } from '@/domain/locale';
import { users } from '@/server/db/schema/people';
import { found, requireActor } from '../access';
import type { Context } from '../context';

export const mailChoicesInput = z.object({
  wantsMail: z.boolean().optional(),
  locale: z.enum(LOCALES).optional(),
});

export interface MailChoices {
  /** Whether the installation has a mail server. */
  canMail: boolean;
  wantsMail: boolean;
  locale: Locale;
}

export async function getMailChoices(context: Context): Promise<MailChoices> {
  const { wantsMail, locale } = users;
  const rows = await context.db
    .select({ wantsMail, locale })
    .from(users)
    .where(eq(users.id, requireActor(context).id));
  return { ...found(rows), canMail: context.mailer !== undefined };
}

export async function setMailChoices(
  context: Context,
  { wantsMail, locale }: z.infer<typeof mailChoicesInput>,
): Promise<void> {
  const { id } = requireActor(context);
  if (wantsMail === undefined && locale === undefined) return;
  await context.db.update(users).set({ wantsMail, locale }).where(eq(users.id, id));
}
