import { and, asc, eq, isNull, lt, or, sql } from 'drizzle-orm';
import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { Refusal } from '@/domain/refusal';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { accessTokens } from '@/server/db/schema/access-tokens';
import { departments, users } from '@/server/db/schema/people';
import { departmentInput, type DepartmentInput, found, requireRole } from '../access';
import { hashToken, newToken } from '../accounts/links';
import type { Context } from '../context';
import type { Department } from '../departments/department-settings';
import { audit } from '../record';

const MOST_TOKENS = 50;
/** So that a person, or a scanner of leaked secrets, can tell what it is. */
const PREFIX = 'horarium_';

export const createTokenInput = departmentInput.extend({ name: nameSchema });
export const revokeTokenInput = departmentInput.extend({ tokenId: z.uuid() });

export interface AccessToken {
  id: string;
  name: string;
  madeBy: string | null;
  createdAt: Date;
  lastUsedAt: Date | null;
}

export function listTokens(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<AccessToken[]> {
  requireRole(context, departmentId, 'coordinator');
  const { id, name, createdAt, lastUsedAt, userId } = accessTokens;
  return context.db
    .select({ id, name, createdAt, lastUsedAt, madeBy: users.name })
    .from(accessTokens)
    .leftJoin(users, eq(users.id, userId))
    .where(eq(accessTokens.departmentId, departmentId))
    .orderBy(asc(createdAt));
}

/** The token is shown this once: only its hash is kept. */
export function createToken(
  context: Context,
  { departmentId, name }: z.infer<typeof createTokenInput>,
): Promise<{ tokenId: string; token: string }> {
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    if ((await tx.$count(accessTokens, eq(accessTokens.departmentId, departmentId))) >= MOST_TOKENS)
      throw new Refusal('too-many', { key: 'integration.tooMany', values: { most: MOST_TOKENS } });
    const token = PREFIX + newToken();
    const [{ id }] = await tx
      .insert(accessTokens)
      .values({ departmentId, name, userId: actor.id, tokenHash: hashToken(token) })
      .returning();
    await audit(tx, { departmentId, actor }, 'tokenMade', { name });
    await announce(tx, { topic: 'setup', departmentId });
    return { tokenId: id, token };
  });
}

export function revokeToken(
  context: Context,
  { departmentId, tokenId }: z.infer<typeof revokeTokenInput>,
): Promise<void> {
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const { name } = found(
      await tx
        .delete(accessTokens)
        .where(and(eq(accessTokens.departmentId, departmentId), eq(accessTokens.id, tokenId)))
        .returning(),
    );
    await audit(tx, { departmentId, actor }, 'tokenRevoked', { name });
    await announce(tx, { topic: 'setup', departmentId });
  });
}

/** The department that a token opens. Its use is noted once a minute at most, so that polling writes little. */
export async function departmentOfToken(db: Database, token: string): Promise<Department> {
  const { tokenHash, lastUsedAt } = accessTokens;
  const isIt = eq(tokenHash, hashToken(token));
  const rows = await db
    .select({ department: departments })
    .from(accessTokens)
    .innerJoin(departments, eq(departments.id, accessTokens.departmentId))
    .where(isIt);
  if (rows.length === 0) throw new Refusal('signed-out', { key: 'integration.badToken' });
  await db
    .update(accessTokens)
    .set({ lastUsedAt: sql`now()` })
    .where(and(isIt, or(isNull(lastUsedAt), lt(lastUsedAt, sql`now() - interval '1 minute'`))));
  return rows[0].department;
}
