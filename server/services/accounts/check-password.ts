import { hash, verify } from '@node-rs/argon2';
import { emailSchema } from '@/domain/fields';
import type { Context } from '../context';
import { type User, userWithEmail } from './users';

/** The user whose address and password these are. Refuses after too many wrong ones. */
export async function checkPassword(
  { db, throttle, client }: Pick<Context, 'db' | 'throttle' | 'client'>,
  address: string,
  password: string,
): Promise<User | undefined> {
  const email = emailSchema.safeParse(address).data ?? '';
  const forgive = await throttle.attempt('password', email, client);
  const user = await userWithEmail(db, email);
  // The same work either way, so that the time taken does not tell who has an account.
  const isRight = user?.passwordHash
    ? await verify(user.passwordHash, password)
    : await hash(password).then(() => false);
  if (!isRight) return undefined;
  await forgive();
  return user;
}
