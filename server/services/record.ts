import type { Topic } from '@/domain/news';
import type { Actor } from '@/domain/people';
import type { Sentence } from '@/domain/sentence';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { auditEntries } from '@/server/db/schema/people';
import type { TermAccess } from './access';

export interface Deed {
  departmentId: string;
  /** Null for the installation's operator, on the command line. */
  actor: Pick<Actor, 'id' | 'name'> | null;
  termName?: string;
}

export async function audit(
  tx: Database,
  { departmentId, actor, termName }: Deed,
  action: string,
  values?: Sentence['values'],
): Promise<void> {
  await tx.insert(auditEntries).values({
    departmentId,
    termName,
    userId: actor?.id,
    userName: actor?.name,
    action: { key: `audit.${action}`, values },
  });
}

export function announceInTerm(
  { tx, term }: Pick<TermAccess, 'tx' | 'term'>,
  topic: Topic,
): Promise<void> {
  return announce(tx, { topic, departmentId: term.departmentId, termId: term.id });
}

/** The end of every change to a term: an audit entry, and news for the open browsers. */
export async function record(
  access: TermAccess,
  topic: Topic,
  action: string,
  values?: Sentence['values'],
): Promise<void> {
  const { tx, actor, term } = access;
  await audit(tx, { departmentId: term.departmentId, actor, termName: term.name }, action, values);
  await announceInTerm(access, topic);
}
