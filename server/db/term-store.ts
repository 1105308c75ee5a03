import { isDeepStrictEqual } from 'node:util';
import { eq, getTableColumns, sql } from 'drizzle-orm';
import type { Problem } from '@/domain/problem';
import type { Database } from './database';
import { terms } from './schema/terms';
import { RowChanges } from './sync-rows';
import {
  fieldsOf,
  fromRows,
  TERM_TABLES,
  type TermRows,
  type TermTable,
  toRows,
} from './term-rows';

export type Term = typeof terms.$inferSelect;

const TABLE_NAMES = Object.keys(TERM_TABLES) as TermTable[];

/** Call it in a snapshot, or with the term's row locked, so that the tables agree with each other. */
export async function loadProblem(tx: Database, term: Term): Promise<Problem> {
  const rows: Partial<Record<TermTable, object[]>> = {};
  for (const name of TABLE_NAMES) {
    const { termId, ...columns } = getTableColumns(TERM_TABLES[name]);
    rows[name] = await tx.select(columns).from(TERM_TABLES[name]).where(eq(termId, term.id));
  }
  return fromRows(term, rows as TermRows);
}

async function storeContents(
  tx: Database,
  termId: string,
  before: Problem | undefined,
  after: Problem,
): Promise<boolean> {
  const [earlier, later] = [before && toRows(before), toRows(after)];
  const changes = TABLE_NAMES.map(
    (name) => new RowChanges(TERM_TABLES[name], termId, earlier?.[name] ?? [], later[name]),
  );
  for (const change of changes) await change.upsert(tx);
  for (const change of changes.toReversed()) await change.remove(tx);
  return changes.some(({ isEmpty }) => !isEmpty);
}

export async function insertTerm(
  tx: Database,
  departmentId: string,
  problem: Problem,
): Promise<Term> {
  const [term] = await tx
    .insert(terms)
    .values({ departmentId, ...fieldsOf(problem) })
    .returning();
  await storeContents(tx, term.id, undefined, problem);
  return term;
}

/** Writes only the rows that differ, and says whether any did. */
export async function updateTerm(
  tx: Database,
  termId: string,
  before: Problem,
  after: Problem,
): Promise<boolean> {
  const changed =
    (await storeContents(tx, termId, before, after)) ||
    !isDeepStrictEqual(fieldsOf(before), fieldsOf(after));
  if (changed)
    await tx
      .update(terms)
      .set({ ...fieldsOf(after), revision: sql`${terms.revision} + 1` })
      .where(eq(terms.id, termId));
  return changed;
}
