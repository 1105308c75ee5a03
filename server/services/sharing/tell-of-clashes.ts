import { createHash, randomUUID } from 'node:crypto';
import { and, eq, inArray, sql, type SQL } from 'drizzle-orm';
import { tiesOf } from '@/server/db/bookings/ties';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { departments } from '@/server/db/schema/people';
import { toldClashes } from '@/server/db/schema/sharing';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import type { Term } from '@/server/db/term-store';
import type { Clash } from '@/server/solver/facts/clashes-elsewhere';
import type { Context } from '../context';
import { notify } from '../inbox/notify';
import { lockSharedTime, publishedClashes } from './find-clashes';

type Teller = Pick<Context, 'mailer' | 'actor'>;

const IS_CURRENT = and(
  isLiveTerm,
  sql`exists (select from versions where term_id = ${terms.id} and number is not null)`,
  sql`coalesce(${terms.endsOn} >= current_date, true)`,
);

/** A key names a professor, and nothing about a person need be kept here. */
function digestOf({ key }: Clash): string {
  return createHash('sha256').update(key).digest('base64url').slice(0, 16);
}

/** Tells a term's coordinators of clashes that are new since they were last told. Returns all that it has. */
async function review(teller: Teller, tx: Database, term: Term): Promise<Clash[]> {
  const clashes = (await publishedClashes(tx, term))?.clashes ?? [];
  const { id: termId, departmentId, name } = term;
  const before = await tx.delete(toldClashes).where(eq(toldClashes.termId, termId)).returning();
  if (clashes.length === 0) return clashes;
  await tx.insert(toldClashes).values({ termId, keys: clashes.map(digestOf) });
  const told = new Set(before.at(0)?.keys);
  const fresh = clashes.filter((clash) => !told.has(digestOf(clash)));
  if (fresh.length === 0) return clashes;
  const others = [...new Set(fresh.flatMap(({ by }) => by))];
  await notify(teller, tx, {
    departmentId,
    termId,
    to: { roles: ['coordinator'] },
    includesActor: true,
    event: `clash/${randomUUID()}`,
    subject: { key: 'news.clash', values: { term: name, others } },
    details: [{ key: 'news.clashCount', values: { count: clashes.length } }],
    path: `/terms/${termId}/sharing`,
  });
  await announce(tx, { topic: 'sharing', departmentId, termId });
  return clashes;
}

function currentTerms(tx: Database, among: SQL | undefined): Promise<Term[]> {
  return tx.select().from(terms).where(and(IS_CURRENT, among)).orderBy(terms.id);
}

/** Has the open pages of the terms that share anything with this one ask again. */
export async function announceToNeighbours(tx: Database, term: Term): Promise<void> {
  const termIds = (await tiesOf(tx, term)).map(({ otherTermId }) => otherTermId);
  if (termIds.length === 0) return;
  const readers = await tx
    .select({ termId: terms.id, departmentId: terms.departmentId })
    .from(terms)
    .where(inArray(terms.id, termIds));
  await announce(tx, ...readers.map((reader) => ({ topic: 'sharing' as const, ...reader })));
}

/** After a term's published times have changed: tells its coordinators, and the other side's, of any new clash. */
export async function tellOfClashes(teller: Teller, tx: Database, termId: string): Promise<void> {
  const [term] = await tx.select().from(terms).where(eq(terms.id, termId));
  await announceToNeighbours(tx, term);
  if ((await tx.$count(terms, and(eq(terms.id, termId), IS_CURRENT))) === 0) return;
  await lockSharedTime(tx);
  const others = (await review(teller, tx, term)).flatMap(({ by }) => by);
  // A clash in a room is seen from both sides, so a term that shares only rooms, and is in none, is left alone.
  const ties = await tiesOf(tx, term);
  const idsOf = (some: typeof ties): string[] => some.map(({ otherTermId }) => otherTermId);
  const named = tx
    .select({ id: departments.id })
    .from(departments)
    .where(inArray(departments.name, others));
  const concerned = sql`(${inArray(terms.id, idsOf(ties.filter(({ of }) => of !== 'rooms')))}
    or ${inArray(terms.departmentId, named)}
    or ${inArray(terms.id, tx.select({ id: toldClashes.termId }).from(toldClashes))})`;
  for (const other of await currentTerms(tx, and(inArray(terms.id, idsOf(ties)), concerned)))
    await review(teller, tx, other);
}

/** After these departments have gained or lost a shared room or professor. */
export async function tellDepartmentsOfClashes(
  teller: Teller,
  tx: Database,
  departmentIds: string[],
): Promise<void> {
  await announce(
    tx,
    ...departmentIds.map((departmentId) => ({ topic: 'sharing' as const, departmentId })),
  );
  for (const { id } of await currentTerms(tx, inArray(terms.departmentId, departmentIds)))
    await tellOfClashes(teller, tx, id);
}

/** For the clashes that come about in other ways, such as a term brought back or an account's new address. */
export async function sweepClashes(teller: Teller, db: Database): Promise<void> {
  if ((await db.$count(departments)) < 2) return;
  for (const { id } of await currentTerms(db, undefined))
    await db.transaction(async (tx) => {
      await lockSharedTime(tx);
      for (const term of await currentTerms(tx, eq(terms.id, id))) await review(teller, tx, term);
    });
}
