import { hash } from '@node-rs/argon2';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { emailSchema } from '@/domain/fields';
import { passwordSchema } from '@/domain/people';
import { badInput } from '@/domain/refusal';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { links, sessions, users } from '@/server/db/schema/people';
import { requireActor } from '../access';
import type { Context } from '../context';
import { checkPassword } from './check-password';
import { consumeLink, issueLink, linkInput } from './links';
import { userWithEmail } from './users';

export const requestResetInput = z.object({ email: emailSchema });
export const resetPasswordInput = linkInput.extend({ password: passwordSchema });
export const changePasswordInput = z.object({
  current: z.string().max(300),
  password: passwordSchema,
});

export async function revokeResetLinks(tx: Database, email: string): Promise<void> {
  await tx.delete(links).where(and(eq(links.purpose, 'password-reset'), eq(links.email, email)));
}

/** Ends every session and every other reset link of the user's. */
async function setPassword(tx: Database, email: string, password: string): Promise<void> {
  const changed = await tx
    .update(users)
    .set({ passwordHash: await hash(password) })
    .where(eq(users.email, email))
    .returning({ userId: users.id });
  await revokeResetLinks(tx, email);
  for (const { userId } of changed) {
    await tx.delete(sessions).where(eq(sessions.userId, userId));
    await announce(tx, { topic: 'access', userId });
  }
}

/** Answers the same whether or not the address has an account, and without waiting for the mail. */
export async function requestPasswordReset(
  { db, mailer, throttle, client }: Context,
  { email }: z.infer<typeof requestResetInput>,
): Promise<void> {
  if (!mailer) throw badInput('refusals.noMail');
  await throttle.attempt('reset', email, client);
  const user = await userWithEmail(db, email);
  if (user)
    void mailer.send({
      to: email,
      locale: user.locale,
      kind: 'passwordReset',
      path: await issueLink(db, { purpose: 'password-reset', email }),
    });
}

export function resetPassword(
  { db }: Context,
  { token, password }: z.infer<typeof resetPasswordInput>,
): Promise<void> {
  return db.transaction(async (tx) =>
    setPassword(tx, (await consumeLink(tx, token, 'password-reset')).email ?? '', password),
  );
}

export async function changePassword(
  context: Context,
  { current, password }: z.infer<typeof changePasswordInput>,
): Promise<void> {
  const { email } = requireActor(context);
  if (!(await checkPassword(context, email, current)))
    throw badInput('refusals.wrongCurrentPassword');
  await context.db.transaction((tx) => setPassword(tx, email, password));
}
