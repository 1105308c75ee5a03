import { isDeepStrictEqual } from 'node:util';
import { and, eq, inArray, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Database } from '@/server/db/database';
import { answerSheets } from '@/server/db/schema/answers';
import { deletions } from '@/server/db/schema/deletions';
import { draftEdits, drafts } from '@/server/db/schema/drafts';
import { auditEntries } from '@/server/db/schema/people';
import { runs } from '@/server/db/schema/runs';
import { experiments, strategies } from '@/server/db/schema/strategies';
import { terms } from '@/server/db/schema/terms';
import { reviews, versions } from '@/server/db/schema/versions';
import { anonymiseSentence, type Mentions } from './anonymise-sentence';
import { wholeTrail } from './mentions';

/** The copies of an account's name that stand beside its id. */
export async function eraseSignatures(
  tx: Database,
  userId: string,
  standIn: string,
): Promise<void> {
  for (const table of [auditEntries, draftEdits, reviews])
    await tx.update(table).set({ userName: standIn }).where(eq(table.userId, userId));
  await tx.update(versions).set({ submittedBy: standIn }).where(eq(versions.submittedById, userId));
}

/** What a department's records say of someone by name or address alone. */
export async function eraseMentions(
  tx: Database,
  departmentId: string,
  mentions: Mentions,
  standIn: string,
): Promise<void> {
  for await (const { id, action } of wholeTrail(tx, departmentId)) {
    const anonymous = anonymiseSentence(action, mentions, standIn);
    if (!isDeepStrictEqual(anonymous, action))
      await tx.update(auditEntries).set({ action: anonymous }).where(eq(auditEntries.id, id));
  }
  const termIds = tx
    .select({ id: terms.id })
    .from(terms)
    .where(eq(terms.departmentId, departmentId));
  for (const { id, name } of await tx
    .select({ id: deletions.id, name: deletions.name })
    .from(deletions)
    .where(inArray(deletions.termId, termIds)))
    await tx
      .update(deletions)
      .set({ name: anonymiseSentence(name, mentions, standIn) })
      .where(eq(deletions.id, id));

  const names = [...mentions.accountNames];
  if (names.length === 0) return;
  const named = ({ termId }: { termId: PgColumn }, column: PgColumn): SQL | undefined =>
    and(inArray(termId, termIds), inArray(column, names));
  await tx
    .update(versions)
    .set({ publishedBy: standIn })
    .where(named(versions, versions.publishedBy));
  await tx.update(drafts).set({ updatedBy: standIn }).where(named(drafts, drafts.updatedBy));
  await tx.update(runs).set({ startedBy: standIn }).where(named(runs, runs.startedBy));
  await tx
    .update(answerSheets)
    .set({ enteredBy: standIn })
    .where(named(answerSheets, answerSheets.enteredBy));
  for (const table of [strategies, experiments])
    await tx
      .update(table)
      .set({ createdBy: standIn })
      .where(and(eq(table.departmentId, departmentId), inArray(table.createdBy, names)));
}
