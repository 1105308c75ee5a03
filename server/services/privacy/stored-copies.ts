// Runs and versions hold a whole term as JSON, and deletions a part. PostgreSQL picks what matters out
// of them, so that hundreds of large terms need not be read.
import { type SQL, sql } from 'drizzle-orm';
import type { Professor } from '@/domain/professor';
import type { Rule } from '@/domain/rule';
import type { Database } from '@/server/db/database';
import { deletions } from '@/server/db/schema/deletions';
import { runs } from '@/server/db/schema/runs';
import { versions } from '@/server/db/schema/versions';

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

/** Each different state of these professors that a term's stored copies hold. */
export async function storedStatesOf(
  tx: Database,
  termId: string,
  professorIds: string[],
): Promise<Professor[]> {
  const rows = await tx
    .selectDistinct({ professor: sql<Professor>`item` })
    .from(sql`${copiesIn([termId], 'professors')} and item->>'id' in ${professorIds}`);
  return rows.map(({ professor }) => professor);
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
