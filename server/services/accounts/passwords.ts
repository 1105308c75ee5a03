import { hash } from '@node-rs/argon2';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { emailSchema } from '@/domain/fields';
import { passwordSchema } from '@/domain/people';
import { badInput } from '@/domain/refusal';
import type { Database } from '@/server/db/database';
import { identities, users } from '@/server/db/schema/people';
import { requireActor } from '../access';
import type { Context } from '../context';
import { postLetter } from '../mail/post-letter';
import { checkPassword } from './check-password';
import { consumeLink, deadLink, linkInput, proofOf, revokeResetLinks } from './links';
import { proveAddress } from './prove-address';
import { closeSessionsOf } from './sessions';
import { lockUserWithEmail, type User, userWithEmail } from './users';

export const requestResetInput = z.object({ email: emailSchema });
export const resetPasswordInput = linkInput.extend({ password: passwordSchema });
export const changePasswordInput = z.object({
  current: z.string().max(300),
  password: passwordSchema,
});

/** Ends every session and every other reset link of the user's. */
async function setPassword(tx: Database, { id, email }: User, password: string): Promise<void> {
  await tx
    .update(users)
    .set({ passwordHash: await hash(password) })
    .where(eq(users.id, id));
  await revokeResetLinks(tx, email);
  await closeSessionsOf(tx, id);
}

/** Answers the same whether or not the address has an account. */
export async function requestPasswordReset(
  context: Context,
  { email }: z.infer<typeof requestResetInput>,
): Promise<void> {
  const { db, mailer, throttle, client } = context;
  if (!mailer) throw badInput('refusals.noMail');
  await throttle.attempt('reset', email, client);
  await db.transaction(async (tx) => {
    const user = await userWithEmail(tx, email);
    if (!user) return;
    const letter = { email, userId: user.id, locale: user.locale };
    // The mailbox may have gone to someone else, and the institution would know.
    if (!user.passwordHash && (await tx.$count(identities, eq(identities.userId, user.id))) > 0)
      await postLetter(context, tx, { ...letter, kind: 'noPassword' }, '/sign-in');
    else
      await postLetter(
        context,
        tx,
        { ...letter, kind: 'passwordReset' },
        { purpose: 'password-reset', authority: 'recipient', email },
      );
  });
}

export function resetPassword(
  { db, actor }: Context,
  { token, password }: z.infer<typeof resetPasswordInput>,
): Promise<void> {
  return db.transaction(async (tx) => {
    const link = await consumeLink(tx, token, 'password-reset');
    const user = await lockUserWithEmail(tx, link.email);
    if (!user) throw deadLink();
    const proof = proofOf(link);
    if (proof) await proveAddress(tx, user, proof, actor);
    // The coordinator may have chosen this password, so the next proof must end it.
    else await tx.update(users).set({ provenBy: null }).where(eq(users.id, user.id));
    await setPassword(tx, user, password);
  });
}

export async function changePassword(
  context: Context,
  { current, password }: z.infer<typeof changePasswordInput>,
): Promise<void> {
  const { email } = requireActor(context);
  const user = await checkPassword(context, email, current);
  await context.db.transaction(async (tx) => {
    if (!user || (await lockUserWithEmail(tx, email))?.passwordHash !== user.passwordHash)
      throw badInput('refusals.wrongCurrentPassword');
    await setPassword(tx, user, password);
  });
}
