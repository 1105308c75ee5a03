import { and, arrayContains, eq, inArray, ne, notExists, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import type { Erasure } from '@/domain/erasure';
import { emailSchema } from '@/domain/fields';
import type { Locale } from '@/domain/locale';
import { badInput } from '@/domain/refusal';
import { speaker } from '@/messages';
import { type Database, SNAPSHOT } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { fieldAuthors } from '@/server/db/schema/field-authors';
import { outbox } from '@/server/db/schema/outbox';
import { auditEntries, departments, links, memberships, users } from '@/server/db/schema/people';
import { terms } from '@/server/db/schema/terms';
import { conflict, forbidden, requireActor } from '../access';
import type { User } from '../accounts/users';
import type { Context } from '../context';
import { recordAboutPeople } from '../people/record-people';
import type { Deed } from '../record';
import { eraseAnswers } from './erase-answers';
import { eraseMentions, eraseSignatures } from './erase-names';
import { accountNamesOf, findPerson, type Person } from './find-person';
import { mentionsIn } from './mentions';

export const personInput = z.object({ email: emailSchema });
type Input = z.infer<typeof personInput>;

interface Plan {
  person: Person;
  accountNames: Map<string, Set<string>>;
  departmentIds: string[];
  erasure: Erasure;
}

async function requireSuccessors(tx: Database, { id, name, isAdmin }: User): Promise<void> {
  if (isAdmin && (await tx.$count(users, and(eq(users.isAdmin, true), ne(users.id, id)))) === 0)
    throw conflict('refusals.erasingLastAdmin', { name });
  const others = alias(memberships, 'others');
  const successors = tx
    .select()
    .from(others)
    .where(
      and(
        eq(others.departmentId, departments.id),
        ne(others.userId, id),
        arrayContains(others.roles, ['coordinator']),
      ),
    );
  const orphans = await tx
    .select({ name: departments.name })
    .from(departments)
    .innerJoin(memberships, eq(memberships.departmentId, departments.id))
    .where(
      and(
        eq(memberships.userId, id),
        arrayContains(memberships.roles, ['coordinator']),
        notExists(successors),
      ),
    );
  if (orphans.length > 0)
    throw conflict('refusals.erasingLastCoordinator', {
      name,
      departments: orphans.map((department) => department.name),
    });
}

async function planErasure(tx: Database, email: string): Promise<Plan> {
  const person = await findPerson(tx, email);
  const { user, appearances, professorNames } = person;
  if (user) await requireSuccessors(tx, user);
  const accountNames = await accountNamesOf(tx, user);
  const inviting = await tx
    .selectDistinct({ id: auditEntries.departmentId })
    .from(auditEntries)
    .where(sql`${auditEntries.action}->'values'->>'email' = ${email}`);
  const departmentIds = [
    ...new Set([...accountNames.keys(), ...professorNames.keys(), ...inviting.map(({ id }) => id)]),
  ];
  if (!user && departmentIds.length === 0) throw badInput('refusals.nothingHeld', { email });
  const counts = { departments: departmentIds.length, terms: appearances.length };
  return {
    person,
    accountNames,
    departmentIds,
    erasure: { email, name: user?.name ?? null, ...counts },
  };
}

export function erasureOf(db: Database, email: string): Promise<Erasure> {
  return db.transaction(async (tx) => (await planErasure(tx, email)).erasure, SNAPSHOT);
}

/** Departments before terms before the account, as other writers take them, and so without deadlock. */
async function holdStill(tx: Database, { departmentIds, person }: Plan): Promise<void> {
  await tx
    .select({ id: departments.id })
    .from(departments)
    .where(inArray(departments.id, departmentIds))
    .orderBy(departments.id)
    .for('no key update');
  await tx
    .select({ id: terms.id })
    .from(terms)
    .where(inArray(terms.departmentId, departmentIds))
    .orderBy(terms.id)
    .for('no key update');
  await tx.select({ id: users.id }).from(users).where(eq(users.email, person.email)).for('update');
}

/** All or nothing. With no actor, it is the installation's operator. */
export function erase(
  db: Database,
  email: string,
  actor: Deed['actor'],
  locale: Locale,
): Promise<Erasure> {
  const standIn = speaker(locale)({ key: 'privacy.erasedPerson' });
  return db.transaction(async (tx) => {
    // Or two administrators could erase each other at the same moment.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('horarium erasure'))`);
    await holdStill(tx, await planErasure(tx, email));
    const { person, accountNames, departmentIds, erasure } = await planErasure(tx, email);

    for (const appearance of person.appearances) await eraseAnswers(tx, email, appearance);
    for (const departmentId of departmentIds) {
      await eraseMentions(
        tx,
        departmentId,
        mentionsIn(departmentId, person, accountNames),
        standIn,
      );
      await recordAboutPeople(tx, { departmentId, actor }, 'personErased');
    }
    await tx.delete(outbox).where(eq(outbox.email, email));
    await tx.delete(links).where(eq(links.email, email));
    // A digest of what a coordinator typed about them could confirm a guess, and nothing says which
    // digests those are. Without any, a clash only lacks the other person's name.
    await tx.delete(fieldAuthors);
    if (person.user) {
      await eraseSignatures(tx, person.user.id, standIn);
      await tx.delete(users).where(eq(users.id, person.user.id));
      await announce(tx, { topic: 'access', userId: person.user.id });
    }
    await announce(tx, { topic: 'erased' });
    return erasure;
  });
}

function requireAdmin(context: Context): Deed['actor'] {
  const actor = requireActor(context);
  if (!actor.isAdmin) throw forbidden();
  return actor;
}

export function previewErasure(context: Context, { email }: Input): Promise<Erasure> {
  requireAdmin(context);
  return erasureOf(context.db, email);
}

export function erasePerson(context: Context, { email }: Input): Promise<Erasure> {
  return erase(context.db, email, requireAdmin(context), context.locale);
}
