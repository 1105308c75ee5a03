// Runs and versions hold a whole term as JSON, and deletions a part. PostgreSQL picks what matters out
// of them, so that hundreds of large terms need not be read.
import { eq, type SQL, sql } from 'drizzle-orm';
import type { Problem } from '@/domain/problem';
import { type Professor, professorSchema } from '@/domain/professor';
import type { Rule } from '@/domain/rule';
import type { Database } from '@/server/db/database';
import { deletions } from '@/server/db/schema/deletions';
import { runs } from '@/server/db/schema/runs';
import { versions } from '@/server/db/schema/versions';
import { found } from '../access';

export interface ProfessorEntry extends Pick<Professor, 'id' | 'name' | 'email'> {
  termId: string;
  /** In the term as it is now, rather than in a stored copy. */
  isCurrent: boolean;
}

/** A row for each `item` of one list of these terms' copies, and the start of a `where`. */
function copiesIn(termIds: string[], list: 'professors' | 'rules'): SQL {
  return sql`(
    select term_id, problem as copy from ${runs} union all
    select term_id, problem from ${versions} union all
    select term_id, remains->'setup'->'before' from ${deletions}
  ) copies, jsonb_array_elements(copy->${list}::text) item where term_id in ${termIds}`;
}

export function storedProfessors(tx: Database, termIds: string[]): Promise<ProfessorEntry[]> {
  return tx
    .selectDistinct({
      termId: sql<string>`term_id`,
      id: sql<string>`item->>'id'`,
      name: sql<string>`item->>'name'`,
      email: sql<string | null>`item->>'email'`,
      isCurrent: sql<boolean>`false`,
    })
    .from(copiesIn(termIds, 'professors'));
}

/** Each different state of these professors that a term's stored copies hold, with today's fields. */
export async function storedStatesOf(
  tx: Database,
  termId: string,
  professorIds: string[],
): Promise<Professor[]> {
  const rows = await tx
    .selectDistinct({ professor: sql<Professor>`item` })
    .from(sql`${copiesIn([termId], 'professors')} and item->>'id' in ${professorIds}`);
  return rows.map(({ professor }) => professorSchema.parse(professor));
}

export async function storedRulesNaming(
  tx: Database,
  termId: string,
  professorIds: string[],
): Promise<Rule[]> {
  const rows = await tx.selectDistinct({ rule: sql<Rule>`item` }).from(
    sql`${copiesIn([termId], 'rules')} and item->'scope'->>'of' = 'professors'
      and item->'scope'->'ids' ?| ${sql.param(professorIds)}::text[]`,
  );
  return rows.map(({ rule }) => rule);
}

/**
 * Changes the rules of a run's or a version's term, and its professors with these ids or this address.
 * Their colleagues' answers, which are most of a large term, stay in the database and are not in
 * what `rewrite` is given. Returns what it was given.
 */
export async function rewriteCopy(
  tx: Database,
  table: typeof runs | typeof versions,
  id: string,
  { email, professorIds }: { email: string; professorIds: string[] },
  rewrite: (part: Problem) => Problem,
): Promise<Problem> {
  const rows = await tx
    .select({
      rest: sql<Problem>`${table.problem} - 'professors'`,
      picked: sql<[place: number, professor: Professor][]>`(
        select coalesce(jsonb_agg(jsonb_build_array(place - 1, item)), '[]')
        from jsonb_array_elements(${table.problem}->'professors') with ordinality listed(item, place)
        where item->>'email' = ${email} or item->>'id' = any(${sql.param(professorIds)}::text[]))`,
    })
    .from(table)
    .where(eq(table.id, id));
  const { rest, picked } = found(rows);
  const part = { ...rest, professors: picked.map(([, professor]) => professor) };
  const { professors, rules } = rewrite(part);
  const set = (within: SQL, path: string, value: object): SQL =>
    sql`jsonb_set(${within}, ${path}::text[], ${JSON.stringify(value)}::jsonb)`;
  const problem = picked.reduce(
    (within, [place], index) => set(within, `{professors,${place}}`, professors[index]),
    set(sql`${table.problem}`, '{rules}', rules),
  );
  await tx.update(table).set({ problem }).where(eq(table.id, id));
  return part;
}
