import { and, eq, inArray, notInArray, sql } from 'drizzle-orm';
import { foldName, groupBy } from '@/domain/names';
import type { Professor } from '@/domain/professor';
import type { Database } from '@/server/db/database';
import { auditEntries, memberships, users } from '@/server/db/schema/people';
import { professors } from '@/server/db/schema/term-contents';
import { terms } from '@/server/db/schema/terms';
import type { Term } from '@/server/db/term-store';
import { type User, userWithEmail } from '../accounts/users';
import { type ProfessorEntry, storedProfessors } from './stored-copies';

/** A term that lists someone as a professor, or once did. */
export interface Appearance {
  term: Term;
  /** Their ids there, now or in a stored copy. */
  professorIds: string[];
  /** Whether an entry of a run, a version or a deletion of that term is theirs. */
  isTheirs: (professor: Pick<Professor, 'id' | 'name' | 'email'>) => boolean;
}

/** Someone is known by their address: a professor has answers whether or not they have an account. */
export interface Person {
  email: string;
  user?: User;
  /** Their account's earlier ones, unless another account has them now. */
  formerAddresses: string[];
  appearances: Appearance[];
  /** By department, what they have been called as a professor. */
  professorNames: Map<string, Set<string>>;
}

function appearanceIn(
  term: Term,
  entries: ProfessorEntry[],
  email: string,
  names: Set<string>,
): Appearance {
  const folded = new Set([...names].map(foldName));
  const hasName = ({ name }: { name: string }): boolean => folded.has(foldName(name));
  const current = entries.filter(({ isCurrent }) => isCurrent);
  // An entry with no address goes by its name, as it does when answers are carried to a new term.
  const own =
    current.find((entry) => entry.email === email) ??
    current.find((entry) => entry.email === null && hasName(entry));
  const colleagues = new Set(current.filter((entry) => entry !== own).map(({ id }) => id));
  const isTheirs: Appearance['isTheirs'] = (entry) => {
    if (colleagues.has(entry.id)) return false;
    if (entry.email === email) return true;
    const hasId = entry.id === own?.id;
    return entry.email === null ? hasId || hasName(entry) : hasId && hasName(entry);
  };
  return {
    term,
    isTheirs,
    professorIds: [...new Set(entries.filter(isTheirs).map(({ id }) => id))],
  };
}

/** An address that a copy gives to someone who is still listed without it was a slip, since corrected. */
function namesWith(email: string, entries: ProfessorEntry[]): Set<string> {
  const keyOf = ({ termId, id }: ProfessorEntry): string => `${termId} ${id}`;
  const others = new Set(
    entries.filter((entry) => entry.isCurrent && entry.email !== email).map(keyOf),
  );
  return new Set(
    entries
      .filter((entry) => entry.email === email && !others.has(keyOf(entry)))
      .map(({ name }) => name),
  );
}

async function formerAddressesOf(tx: Database, { id }: User): Promise<string[]> {
  const address = sql<string>`${auditEntries.action}->'values'->>'from'`;
  const rows = await tx
    .selectDistinct({ address })
    .from(auditEntries)
    .where(
      and(
        eq(auditEntries.userId, id),
        sql`${auditEntries.action}->>'key' = 'audit.addressChanged'`,
        notInArray(address, tx.select({ email: users.email }).from(users)),
      ),
    );
  return rows.map((row) => row.address);
}

/** Looks in these departments, or in all. Deleted terms that can still be brought back count too. */
export async function findPerson(
  tx: Database,
  email: string,
  departmentIds?: string[],
): Promise<Person> {
  const user = await userWithEmail(tx, email);
  const person: Person = {
    email,
    user,
    formerAddresses: user ? await formerAddressesOf(tx, user) : [],
    appearances: [],
    professorNames: new Map(),
  };
  const inReach = await tx
    .select()
    .from(terms)
    .where(departmentIds && inArray(terms.departmentId, departmentIds))
    .orderBy(terms.createdAt);
  for (const [departmentId, theirTerms] of groupBy(inReach, (term) => term.departmentId)) {
    const termIds = theirTerms.map(({ id }) => id);
    const { termId, id, name, email: address } = professors;
    const current = await tx
      .select({ termId, id, name, email: address })
      .from(professors)
      .where(inArray(termId, termIds));
    const entries = [
      ...current.map((entry) => ({ ...entry, isCurrent: true })),
      ...(await storedProfessors(tx, termIds)),
    ];
    if (!entries.some((entry) => entry.email === email)) continue;
    const names = namesWith(email, entries);
    const byTerm = groupBy(entries, (entry) => entry.termId);
    for (const term of theirTerms) {
      const listed = byTerm.get(term.id) ?? [];
      const appearance = appearanceIn(term, listed, email, names);
      if (appearance.professorIds.length > 0 || listed.some((entry) => entry.email === email))
        person.appearances.push(appearance);
    }
    person.professorNames.set(departmentId, names);
  }
  return person;
}

/** By department, the names under which an account has acted there, unless a namesake has too. */
export async function accountNamesOf(
  tx: Database,
  user: User | undefined,
): Promise<Map<string, Set<string>>> {
  if (!user) return new Map();
  const { departmentId, userId, userName: name } = auditEntries;
  const actors = await tx.selectDistinct({ departmentId, userId, name }).from(auditEntries);
  const held = await tx.select().from(memberships).where(eq(memberships.userId, user.id));
  const names = new Map<string, Set<string>>();
  for (const { departmentId: id } of [...held, ...actors.filter((one) => one.userId === user.id)]) {
    const there = actors.filter((actor) => actor.departmentId === id && actor.userId !== null);
    const used = there.flatMap((actor) => (actor.userId === user.id ? (actor.name ?? []) : []));
    const isShared = (own: string): boolean =>
      there.some((actor) => actor.userId !== user.id && actor.name === own);
    names.set(id, new Set([user.name, ...used].filter((own) => !isShared(own))));
  }
  return names;
}
