import { createHash } from 'node:crypto';
import { eq, inArray } from 'drizzle-orm';
import { areSame, canonical, type Clash, differences, merge } from '@/domain/merge';
import { ClashRefusal, type Merging } from '@/domain/saving';
import { fieldAuthors } from '@/server/db/schema/field-authors';
import { users } from '@/server/db/schema/people';
import { selectRows } from '@/server/db/sync-rows';
import type { TermAccess } from '../access';

/** Enough to decide on at one sitting; the rest come with the next try. */
const MOST_CLASHES = 200;

interface Save<Fields> {
  /** Tells what is being saved from everything else with the same fields. */
  subject: string;
  sent: Fields;
  /** The same fields as they are now, read with their row locked. */
  stored: unknown;
}

/** What to store so that both this save and those since its base stand. Refuses where they clash. */
export async function mergeSave<Fields extends object>(
  { tx, actor }: Pick<TermAccess, 'tx' | 'actor'>,
  { base, choices = [] }: Merging,
  { subject, sent, stored }: Save<Fields>,
): Promise<Fields> {
  const digestOf = (path: string[], value: unknown): string =>
    createHash('sha256')
      .update(canonical([subject, path, value]))
      .digest('base64url');
  const chosen = new Map(choices.map((choice) => [canonical(choice.path), choice]));
  const clashes: Clash[] = [];
  const merged = base
    ? merge(base, sent, stored, (clash) => {
        const choice = chosen.get(canonical(clash.path));
        if (choice && areSame(choice.theirs, clash.theirs)) return choice.keep;
        if (clashes.length < MOST_CLASHES) clashes.push(clash);
        return 'theirs';
      })
    : sent;

  if (clashes.length > 0) {
    const digests = clashes.map(({ path, theirs }) => digestOf(path, theirs));
    const authors = await tx
      .select({ digest: fieldAuthors.digest, name: users.name })
      .from(fieldAuthors)
      .innerJoin(users, eq(users.id, fieldAuthors.userId))
      .where(inArray(fieldAuthors.digest, digests));
    const names = new Map(authors.map(({ digest, name }) => [digest, name]));
    throw new ClashRefusal(clashes.map((clash, at) => ({ ...clash, by: names.get(digests[at]) })));
  }

  const author = { userId: actor.id, savedAt: new Date() };
  const rows = differences(stored, merged).map(({ path, value }) => ({
    digest: digestOf(path, value),
    ...author,
  }));
  if (rows.length > 0)
    await tx
      .insert(fieldAuthors)
      .select(selectRows(fieldAuthors, rows))
      .onConflictDoUpdate({ target: fieldAuthors.digest, set: author });
  return merged;
}
