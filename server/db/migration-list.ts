import { readFileSync } from 'node:fs';
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';
import type pg from 'pg';
import { z } from 'zod';
import { badInput } from '@/domain/refusal';
import { packagePath } from '@/server/package-path';

export const MIGRATIONS = { migrationsFolder: packagePath('server/db/migrations') };

/** Held by whoever changes the tables' shape. */
export const MIGRATION_LOCK = "hashtext('horarium.migrate')";

const snapshotSchema = z.object({
  tables: z.record(
    z.string(),
    z.object({
      name: z.string(),
      foreignKeys: z.record(z.string(), z.object({ tableTo: z.string() })),
    }),
  ),
});

export function knownMigrations(): MigrationMeta[] {
  return readMigrationFiles(MIGRATIONS);
}

/** A migration is known by the moment at which it was written. */
export async function appliedMigrations(client: pg.ClientBase | pg.Pool): Promise<number[]> {
  const { rowCount } = await client.query(
    "select where to_regclass('drizzle.__drizzle_migrations') is not null",
  );
  if (!rowCount) return [];
  const { rows } = await client.query<{ created_at: string }>(
    'select created_at from drizzle.__drizzle_migrations order by created_at',
  );
  return rows.map(({ created_at: moment }) => Number(moment));
}

/** Refuses data whose shape this version has never heard of. */
export function requireKnown(applied: number[], key: string): void {
  const known = knownMigrations();
  if (applied.some((moment, position) => known.at(position)?.folderMillis !== moment))
    throw badInput(key);
}

/** Our tables after so many migrations, each after those that it refers to. */
export function tablesAfter(migrations: number): string[] {
  if (migrations === 0) return [];
  const file = `${MIGRATIONS.migrationsFolder}/meta/${String(migrations - 1).padStart(4, '0')}_snapshot.json`;
  const tables = Object.values(snapshotSchema.parse(JSON.parse(readFileSync(file, 'utf8'))).tables);
  const parents = new Map(
    tables.map(({ name, foreignKeys }) => [
      name,
      Object.values(foreignKeys).map(({ tableTo }) => tableTo),
    ]),
  );
  const withParents = (name: string): string[] => [
    ...(parents.get(name) ?? []).filter((parent) => parent !== name).flatMap(withParents),
    name,
  ];
  return [...new Set(tables.flatMap(({ name }) => withParents(name)))];
}
