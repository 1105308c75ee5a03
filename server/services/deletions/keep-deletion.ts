import type { Sentence } from '@/domain/sentence';
import { deletions, type Remains } from '@/server/db/schema/deletions';
import type { TermAccess } from '../access';

export type Deletion = typeof deletions.$inferSelect;
export type Deleted = Pick<Deletion, 'kind' | 'itemId' | 'name'>;

/** Deletions keep a sentence, since a rule has no other name. */
export function plainName(name: string): Sentence {
  return { key: 'deleted.name', values: { name } };
}

export async function keepDeletion(
  { tx, term, actor }: TermAccess,
  deleted: Deleted,
  remains?: Remains,
): Promise<string> {
  const [{ id }] = await tx
    .insert(deletions)
    .values({ ...deleted, remains, termId: term.id, userId: actor.id })
    .returning({ id: deletions.id });
  return id;
}
