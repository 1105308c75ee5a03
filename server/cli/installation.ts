import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type pg from 'pg';
import type { Logger } from 'pino';
import { badInput } from '@/domain/refusal';
import { BackupShelf } from '@/server/db/backup/backup-shelf';
import { connect, type Database } from '@/server/db/database';
import { Cluster } from '@/server/db/embedded/cluster';
import { lockFolder } from '@/server/db/embedded/folder-lock';
import { migrateDatabase } from '@/server/db/migrate';
import { repeat } from '@/server/jobs/repeat';
import { createLog } from '@/server/log';
import { packagePath } from '@/server/package-path';
import type { Settings } from '@/server/settings';
import type { Lifetime } from './lifetime';

const WATCH_EVERY_MS = 1000;

export interface Installation {
  db: Database;
  pool: pg.Pool;
  databaseUrl: string;
  log: Logger;
}

/** A checkout keeps its data beside it. An installed package must not: an upgrade replaces its folder. */
export function dataFolderOf({ HORARIUM_DATA }: Settings): string {
  const isCheckout = existsSync(packagePath('scripts'));
  return resolve(
    HORARIUM_DATA ??
      (isCheckout ? packagePath('data') : join(homedir(), '.local', 'share', 'horarium')),
  );
}

async function startEmbedded(folder: string, { defer }: Lifetime, log: Logger): Promise<string> {
  defer(lockFolder(folder));
  const cluster = new Cluster(folder);
  const url = await cluster.start();
  defer(() => cluster.stop());
  defer(
    repeat(
      WATCH_EVERY_MS,
      () => cluster.revive(),
      (error) =>
        log.error({ err: error }, 'PostgreSQL has stopped, and could not be started again'),
    ),
  );
  return url;
}

/** Opens an installation that exists, alongside its server if that is running. */
export async function joinInstallation(
  settings: Settings,
  lifetime: Lifetime,
): Promise<Installation> {
  const folder = dataFolderOf(settings);
  if (!settings.DATABASE_URL && !existsSync(join(folder, 'postgres')))
    throw badInput('serve.noInstallation', { folder });
  return joinOrCreateInstallation(settings, lifetime);
}

export async function joinOrCreateInstallation(
  settings: Settings,
  lifetime: Lifetime,
): Promise<Installation> {
  const url = settings.DATABASE_URL ?? (await new Cluster(dataFolderOf(settings)).runningUrl());
  return openInstallation({ ...settings, DATABASE_URL: url }, lifetime);
}

/** Connects to the installation's database, starting the embedded one if need be, and migrates it. */
export async function openInstallation(
  settings: Settings,
  lifetime: Lifetime,
): Promise<Installation> {
  const log = createLog(settings.HORARIUM_LOG);
  const databaseUrl =
    settings.DATABASE_URL ?? (await startEmbedded(dataFolderOf(settings), lifetime, log));
  const { pool, db } = connect(databaseUrl, log);
  lifetime.defer(() => pool.end());
  const shelf = settings.DATABASE_URL ? undefined : new BackupShelf(pool, dataFolderOf(settings));
  await migrateDatabase(pool, shelf && ((): Promise<string> => shelf.take('before-upgrade')));
  return { db, pool, databaseUrl, log };
}
