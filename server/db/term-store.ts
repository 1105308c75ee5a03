import { isDeepStrictEqual } from 'node:util';
import { eq, getTableColumns, sql } from 'drizzle-orm';
import type { Problem } from '@/domain/problem';
import { listsOf } from '@/domain/term-lists';
import { giveWay } from '@/domain/give-way';
import { followRooms } from './bookings/room-links';
import type { Database } from './database';
import { keepProblem, recentProblem } from './recent-problems';
import { terms } from './schema/terms';
import { RowChanges } from './sync-rows';
import {
  fieldsOf,
  fromRows,
  ROWS_OF,
  TERM_TABLES,
  type TermRows,
  type TermTable,
} from './term-rows';

export type Term = typeof terms.$inferSelect;

const TABLE_NAMES = Object.keys(TERM_TABLES) as TermTable[];

/**
 * Every change to a term's contents raises its revision. One that is rolled back frees its number
 * for the next, so the stamp also names the transaction that wrote the row.
 */
async function stampOf(tx: Database, termId: string): Promise<string> {
  const rows = await tx
    .select({ stamp: sql<string>`${terms.revision} || ' ' || xmin` })
    .from(terms)
    .where(eq(terms.id, termId));
  return rows.at(0)?.stamp ?? '';
}

async function readProblem(tx: Database, term: Term): Promise<Problem> {
  const rows: Partial<Record<TermTable, object[]>> = {};
  for (const name of TABLE_NAMES) {
    const { termId, ...columns } = getTableColumns(TERM_TABLES[name]);
    rows[name] = await tx.select(columns).from(TERM_TABLES[name]).where(eq(termId, term.id));
    await giveWay(rows[name].length);
  }
  return fromRows(term, rows as TermRows);
}

/** Call it in a snapshot, or with the term's row locked, so that the tables agree with each other. */
export async function loadProblem(tx: Database, term: Term): Promise<Problem> {
  return recentProblem(term.id, await stampOf(tx, term.id), () => readProblem(tx, term));
}

/** Empties the lists that both share, so that no rows are made of them. */
function apartFrom(problem: Problem, other: Problem | undefined): Problem {
  const shared = listsOf(problem).filter((list) => problem[list] === other?.[list]);
  return { ...problem, ...Object.fromEntries(shared.map((list) => [list, []])) };
}

async function storeContents(
  tx: Database,
  termId: string,
  before: Problem | undefined,
  after: Problem,
): Promise<boolean> {
  const [earlier, later] = [before && apartFrom(before, after), apartFrom(after, before)];
  const changes: RowChanges[] = [];
  for (const name of TABLE_NAMES) {
    const rowsOf = ROWS_OF[name];
    const change = new RowChanges(TERM_TABLES[name], termId);
    changes.push(await change.compare(earlier ? rowsOf(earlier) : [], rowsOf(later)));
  }
  for (const change of changes) await change.upsert(tx);
  for (const change of changes.toReversed()) await change.remove(tx);
  await followRooms(tx, termId, earlier?.rooms ?? [], later.rooms);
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
  if (!changed) return false;
  await tx
    .update(terms)
    .set({ ...fieldsOf(after), revision: sql`${terms.revision} + 1` })
    .where(eq(terms.id, termId));
  // Reading puts the professors' answers in order, so new ones have to be read back.
  if (after.professors === before.professors && isDeepStrictEqual(after.week, before.week))
    keepProblem(termId, await stampOf(tx, termId), Promise.resolve(after));
  return true;
}
