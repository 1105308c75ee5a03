import { createHash, randomBytes } from 'node:crypto';
import { and, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { Refusal } from '@/domain/refusal';
import type { Database } from '@/server/db/database';
import { links } from '@/server/db/schema/people';
import { STANDS } from './link-rights';
import type { Proof } from './users';

export type Link = typeof links.$inferSelect;
export type NewLink = Pick<Link, 'purpose' | 'authority'> &
  Pick<typeof links.$inferInsert, 'email' | 'name' | 'departmentId' | 'roles' | 'issuerId'>;

export const linkInput = z.object({ token: z.string().max(100) });

const LINK_PATH = '/link/';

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

function expiryOf({ purpose }: Pick<Link, 'purpose'>): SQL {
  return sql`now() + make_interval(hours => ${HOURS_VALID[purpose]})`;
}

/** Stores a link that has no token yet. Returns its id. */
export async function reserveLink(tx: Database, link: NewLink): Promise<string> {
  const [{ id }] = await tx
    .insert(links)
    .values({ ...link, expiresAt: expiryOf(link) })
    .returning();
  return id;
}

/** Gives the link a new token, in place of any other, and returns its path. Only a hash is kept. */
export async function mintToken(
  tx: Database,
  link: Pick<Link, 'id' | 'purpose'>,
  bearing: Pick<Link, 'isMailed'> & Pick<NewLink, 'issuerId'>,
): Promise<string> {
  const token = newToken();
  await tx
    .update(links)
    .set({ ...bearing, tokenHash: hashToken(token), expiresAt: expiryOf(link) })
    .where(eq(links.id, link.id));
  return LINK_PATH + token;
}

/** Leaves the link, as before it had a token. */
export async function voidToken(tx: Database, path: string): Promise<void> {
  await tx
    .update(links)
    .set({ tokenHash: null })
    .where(eq(links.tokenHash, hashToken(path.slice(LINK_PATH.length))));
}

/** The path of a link to pass on by hand. It cannot be shown again. */
export async function issueLink(tx: Database, link: NewLink): Promise<string> {
  return mintToken(tx, { ...link, id: await reserveLink(tx, link) }, { isMailed: false });
}

export async function lockStandingLink(tx: Database, id: string | null): Promise<Link | undefined> {
  if (!id) return undefined;
  return (
    await tx
      .select()
      .from(links)
      .where(and(eq(links.id, id), STANDS))
      .for('update')
  ).at(0);
}

/** They stay in the list of invitations, as ones to make again. */
export async function expireLinks(tx: Database, which: SQL | undefined): Promise<void> {
  await tx
    .update(links)
    .set({ expiresAt: sql`least(${links.expiresAt}, now())`, tokenHash: null })
    .where(which);
}

export async function revokeResetLinks(tx: Database, email: string): Promise<void> {
  await tx.delete(links).where(and(eq(links.purpose, 'password-reset'), eq(links.email, email)));
}

/** What using this link shows about the address. One that a coordinator could see shows nothing. */
export function proofOf({ isMailed, authority }: Link): Proof | null {
  return isMailed ? 'mail' : authority === 'operator' ? 'operator' : null;
}

function isLive(token: string): SQL | undefined {
  return and(eq(links.tokenHash, hashToken(token)), STANDS);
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
