import {
  type AnyPgColumn,
  foreignKey,
  type ForeignKeyBuilder,
  getTableConfig,
  type PgTable,
  primaryKey,
  type PrimaryKeyBuilder,
} from 'drizzle-orm/pg-core';

/** What a term holds is keyed by the term and by the id that it has in the term's `Problem`. */
export function keyInTerm(
  table: { termId: AnyPgColumn },
  ...columns: AnyPgColumn[]
): PrimaryKeyBuilder {
  return primaryKey({ columns: [table.termId, ...columns] });
}

/** A reference that cannot leave its term. It is named, as the default would be too long. */
export function refersInTerm(
  table: { termId: AnyPgColumn },
  column: AnyPgColumn,
  target: PgTable & { termId: AnyPgColumn; id: AnyPgColumn },
): ForeignKeyBuilder {
  return foreignKey({
    name: `${column.name}_in_${getTableConfig(target).name}`.toLowerCase(),
    columns: [table.termId, column],
    foreignColumns: [target.termId, target.id],
  });
}
