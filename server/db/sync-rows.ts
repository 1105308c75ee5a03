import { setImmediate as letOthersRun } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { type AnyPgColumn, getTableConfig, type PgTable } from 'drizzle-orm/pg-core';
import { giveWay } from '@/domain/give-way';
import type { Database } from './database';

type Row = Record<string, unknown>;

/** PostgreSQL takes 65,535 parameters in one statement, and other requests wait while it is built. */
const ROWS_PER_STATEMENT = 1000;

export function inBatches<Item>(items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / ROWS_PER_STATEMENT) }, (_, batch) =>
    items.slice(batch * ROWS_PER_STATEMENT, (batch + 1) * ROWS_PER_STATEMENT),
  );
}

/** An escaped backslash, or half of a surrogate pair, which PostgreSQL refuses in JSON. */
const ESCAPES = /\\(\\|ud[89a-f]..)/g;

/** The rows as one parameter, to insert from: building a parameter for each cell takes far longer. */
export function selectRows(table: PgTable, rows: Row[]): SQL {
  const columns = Object.keys(getTableColumns(table)).map((name) => [name, toSnakeCase(name)]);
  const json = JSON.stringify(
    rows.map((row) => Object.fromEntries(columns.map(([name, column]) => [column, row[name]]))),
  ).replace(ESCAPES, (escape) => (escape.length === 2 ? escape : '\uFFFD'));
  const listed = sql.join(
    columns.map(([, column]) => sql.identifier(column)),
    sql`, `,
  );
  return sql`select ${listed} from jsonb_populate_recordset(null::${table}, ${json}::jsonb)`;
}

/** The writes that take one term's rows of a table from one state to another. */
export class RowChanges {
  private readonly columns: Record<string, AnyPgColumn>;
  private readonly keys: string[];
  private readonly changed: Row[] = [];
  private removed: Row[] = [];

  constructor(
    private readonly table: PgTable,
    private readonly termId: string,
  ) {
    this.columns = getTableColumns(table);
    this.keys = getTableConfig(table).primaryKeys[0].columns.map(({ name }) => name);
  }

  async compare(before: Row[], after: Row[]): Promise<this> {
    await giveWay(before.length + after.length);
    const keyOf = (row: Row): string => JSON.stringify(this.keys.map((key) => row[key]));
    const unmatched = new Map<string, Row>();
    for (const rows of inBatches(before)) {
      for (const row of rows) unmatched.set(keyOf(row), row);
      await letOthersRun();
    }
    for (const rows of inBatches(after)) {
      for (const row of rows) {
        const key = keyOf(row);
        if (!isDeepStrictEqual(row, unmatched.get(key))) this.changed.push(row);
        unmatched.delete(key);
      }
      await letOthersRun();
    }
    this.removed = [...unmatched.values()];
    return this;
  }

  get isEmpty(): boolean {
    return this.changed.length + this.removed.length === 0;
  }

  async upsert(tx: Database): Promise<void> {
    const target = this.keys.map((key) => this.columns[key]);
    const set = Object.fromEntries(
      Object.keys(this.columns).map((name) => [
        name,
        sql`excluded.${sql.identifier(toSnakeCase(name))}`,
      ]),
    );
    for (const batch of inBatches(this.changed)) {
      const rows = batch.map((row) => ({ ...row, termId: this.termId }));
      await tx
        .insert(this.table)
        .select(selectRows(this.table, rows))
        .onConflictDoUpdate({ target, set });
    }
  }

  async remove(tx: Database): Promise<void> {
    const keys = this.keys.filter((key) => key !== 'termId');
    const tuple = (valueOf: (key: string) => unknown): SQL =>
      sql`(${sql.join(
        keys.map((key) => sql`${valueOf(key)}`),
        sql`, `,
      )})`;
    for (const rows of inBatches(this.removed)) {
      const listed = sql.join(
        rows.map((row) => tuple((key) => row[key])),
        sql`, `,
      );
      await tx
        .delete(this.table)
        .where(
          and(
            eq(this.columns.termId, this.termId),
            sql`${tuple((key) => this.columns[key])} in (${listed})`,
          ),
        );
    }
  }
}
