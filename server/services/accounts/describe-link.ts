import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { departments } from '@/server/db/schema/people';
import type { Context } from '../context';
import { findLink, type Link, type linkInput, proofOf } from './links';
import { userWithEmail } from './users';

export interface LinkDescription extends Pick<Link, 'purpose' | 'roles'> {
  email: string;
  name: string;
  departmentName: string;
  account: 'none' | 'signed-out' | 'signed-in';
  /** An account has this address, and nobody has shown it to be theirs. */
  isClaimed: boolean;
  /** Using the link shows whose the address is. */
  isProof: boolean;
  isContested: boolean;
}

export async function describeLink(
  { db, actor }: Context,
  { token }: z.infer<typeof linkInput>,
): Promise<LinkDescription> {
  const link = await findLink(db, token);
  const { purpose, roles, email, name, departmentId } = link;
  const user = await userWithEmail(db, email);
  const department = departmentId
    ? (await db.select().from(departments).where(eq(departments.id, departmentId))).at(0)
    : undefined;
  const account = !user ? 'none' : user.id === actor?.id ? 'signed-in' : 'signed-out';
  return {
    purpose,
    roles,
    account,
    isClaimed: user?.provenBy === null,
    isProof: proofOf(link) !== null,
    isContested: link.contestedAt !== null,
    email: email ?? '',
    name: name ?? '',
    departmentName: department?.name ?? '',
  };
}
