import { createHash, randomBytes } from 'node:crypto';
import { and, eq, gt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { Refusal } from '@/domain/refusal';
import type { Database } from '@/server/db/database';
import { links } from '@/server/db/schema/people';

export type Link = typeof links.$inferSelect;

export const linkInput = z.object({ token: z.string().max(100) });

const HOURS_VALID: Record<Link['purpose'], number> = {
  'first-account': 24,
  invitation: 14 * 24,
  'password-reset': 2,
};

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** Returns the link's path. Its token is not kept, so it cannot be shown again. */
export async function issueLink(
  tx: Database,
  link: Omit<typeof links.$inferInsert, 'tokenHash' | 'expiresAt'>,
): Promise<string> {
  const token = newToken();
  await tx.insert(links).values({
    ...link,
    tokenHash: hashToken(token),
    expiresAt: sql`now() + make_interval(hours => ${HOURS_VALID[link.purpose]})`,
  });
  return `/link/${token}`;
}

function isLive(token: string): SQL | undefined {
  return and(eq(links.tokenHash, hashToken(token)), gt(links.expiresAt, sql`now()`));
}

export function deadLink(): Refusal {
  return new Refusal('not-found', { key: 'refusals.deadLink' });
}

export async function findLink(tx: Database, token: string): Promise<Link> {
  const link = (await tx.select().from(links).where(isLive(token))).at(0);
  if (!link) throw deadLink();
  return link;
}

/** Uses the link up. Of two who try at once, one is refused. */
export async function consumeLink(
  tx: Database,
  token: string,
  purpose: Link['purpose'],
): Promise<Link> {
  const link = (
    await tx
      .delete(links)
      .where(and(isLive(token), eq(links.purpose, purpose)))
      .returning()
  ).at(0);
  if (!link) throw deadLink();
  return link;
}
