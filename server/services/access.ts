import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { type Actor, type Role, rolesIn } from '@/domain/people';
import { Refusal } from '@/domain/refusal';
import { type Database, SNAPSHOT } from '@/server/db/database';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import type { Term } from '@/server/db/term-store';
import type { Context } from './context';

export const departmentInput = z.object({ departmentId: z.uuid() });
export const termInput = z.object({ termId: z.uuid() });

export type DepartmentInput = z.infer<typeof departmentInput>;
export type TermInput = z.infer<typeof termInput>;

export function notFound(): Refusal {
  return new Refusal('not-found', { key: 'refusals.notFound' });
}

export function forbidden(): Refusal {
  return new Refusal('forbidden', { key: 'refusals.forbidden' });
}

export function conflict(key: string, values?: Refusal['sentence']['values']): Refusal {
  return new Refusal('conflict', { key, values });
}

export function found<Row>(rows: Row[]): Row {
  if (rows.length === 0) throw notFound();
  return rows[0];
}

export function requireActor({ actor }: Context): Actor {
  if (!actor) throw new Refusal('signed-out', { key: 'refusals.signedOut' });
  return actor;
}

/** To an outsider, another department's things do not exist. */
export function requireRole(context: Context, departmentId: string, ...allowed: Role[]): Actor {
  const actor = requireActor(context);
  const held = rolesIn(actor, departmentId);
  if (held.length === 0) throw notFound();
  if (!held.some((role) => allowed.includes(role))) throw forbidden();
  return actor;
}

/** An authorised piece of work on one term. */
export interface TermAccess {
  tx: Database;
  actor: Actor;
  term: Term;
}

async function openTerm(
  context: Context,
  tx: Database,
  termId: string,
  roles: Role[],
  locked: boolean,
): Promise<TermAccess> {
  requireActor(context);
  const query = tx
    .select()
    .from(terms)
    .where(and(eq(terms.id, termId), isLiveTerm));
  const term = found(await (locked ? query.for('no key update') : query));
  return { tx, term, actor: requireRole(context, term.departmentId, ...roles) };
}

/** Reads that all see the same moment of a term. */
export function readTerm<Result>(
  context: Context,
  termId: string,
  roles: Role[],
  read: (access: TermAccess) => Promise<Result>,
): Promise<Result> {
  return context.db.transaction(
    async (tx) => read(await openTerm(context, tx, termId, roles, false)),
    SNAPSHOT,
  );
}

/** One transaction that holds the term's row, so that writes to a term take turns. */
export function writeTerm<Result>(
  context: Context,
  termId: string,
  roles: Role[],
  write: (access: TermAccess) => Promise<Result>,
): Promise<Result> {
  return context.db.transaction(async (tx) =>
    write(await openTerm(context, tx, termId, roles, true)),
  );
}
