import { requireActor } from '../access';
import type { Context } from '../context';
import { type Proof, userWithEmail } from './users';

export async function describeAddress(context: Context): Promise<{ provenBy: Proof | null }> {
  const user = await userWithEmail(context.db, requireActor(context).email);
  return { provenBy: user?.provenBy ?? null };
}
