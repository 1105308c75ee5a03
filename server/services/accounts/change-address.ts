import { and, eq } from 'drizzle-orm';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { memberships, users } from '@/server/db/schema/people';
import { professors } from '@/server/db/schema/term-contents';
import { terms } from '@/server/db/schema/terms';
import { loadProblem, updateTerm } from '@/server/db/term-store';
import { recordAboutAccount } from '../people/record-people';
import { announceInTerm } from '../record';
import { revokeResetLinks } from './links';
import type { User } from './users';

/** A form is tied to an address, so it would be lost, and later go to whoever gets the old one. */
async function moveForms(tx: Database, user: User, email: string): Promise<void> {
  const taught = await tx
    .select({ term: terms })
    .from(terms)
    .innerJoin(memberships, eq(memberships.departmentId, terms.departmentId))
    .innerJoin(professors, eq(professors.termId, terms.id))
    .where(and(eq(memberships.userId, user.id), eq(professors.email, user.email)))
    .orderBy(terms.id)
    .for('no key update', { of: terms });
  for (const { term } of taught) {
    const before = await loadProblem(tx, term);
    if (before.professors.some((professor) => professor.email === email)) continue;
    await updateTerm(tx, term.id, before, {
      ...before,
      professors: before.professors.map((professor) =>
        professor.email === user.email ? { ...professor, email } : professor,
      ),
    });
    await announceInTerm({ tx, term }, 'setup');
  }
}

/** Gives the account an address that no other has. */
export async function changeAddress(tx: Database, user: User, email: string): Promise<User> {
  await tx.update(users).set({ email }).where(eq(users.id, user.id));
  await revokeResetLinks(tx, user.email);
  await moveForms(tx, user, email);
  await recordAboutAccount(tx, user.id, user, 'addressChanged', { from: user.email, to: email });
  await announce(tx, { topic: 'access', userId: user.id });
  return { ...user, email };
}
