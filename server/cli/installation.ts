import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type pg from 'pg';
import type { Logger } from 'pino';
import { badInput } from '@/domain/refusal';
import { BackupShelf } from '@/server/db/backup/backup-shelf';
import { checkDatabase, unreachable } from '@/server/db/check-database';
import { connect, type Database } from '@/server/db/database';
import { Cluster } from '@/server/db/embedded/cluster';
import { lockFolder } from '@/server/db/embedded/folder-lock';
import { Health } from '@/server/db/health';
import { migrateDatabase } from '@/server/db/migrate';
import { appliedMigrations, requireKnown } from '@/server/db/migration-list';
import { repeat } from '@/server/db/repeat';
import { createLog } from '@/server/log';
import { packagePath } from '@/server/package-path';
import type { Settings } from '@/server/settings';
import type { Lifetime } from './lifetime';
import { warn } from './terminal';

const WATCH_EVERY_MS = 1000;

export interface Installation {
  db: Database;
  pool: pg.Pool;
  databaseUrl: string;
  health: Health;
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

async function startEmbedded(
  settings: Settings,
  { defer }: Lifetime,
  log: Logger,
): Promise<string> {
  const folder = dataFolderOf(settings);
  defer(lockFolder(folder));
  const cluster = new Cluster(folder, settings.HORARIUM_POSTGRES);
  const starting = cluster.start();
  // Deferred at once, so that a start that is given up leaves no PostgreSQL running.
  defer(() =>
    starting.then(
      () => cluster.stop(),
      () => undefined,
    ),
  );
  const url = await starting;
  let lastFailure: string | undefined;
  const revive = async (): Promise<void> => {
    await cluster.revive();
    lastFailure = undefined;
  };
  defer(
    repeat(WATCH_EVERY_MS, revive, (error) => {
      if (String(error) !== lastFailure)
        log.error({ err: error }, 'PostgreSQL has stopped, and could not be started again');
      lastFailure = String(error);
    }),
  );
  return url;
}

async function connectTo(settings: Settings, lifetime: Lifetime): Promise<Installation> {
  const log = createLog(settings.HORARIUM_LOG);
  const databaseUrl = settings.DATABASE_URL ?? (await startEmbedded(settings, lifetime, log));
  const { pool, db } = connect(databaseUrl, log);
  lifetime.defer(() => pool.end());
  const health = new Health(pool, settings.DATABASE_URL ? undefined : dataFolderOf(settings));
  return { db, pool, databaseUrl, health, log };
}

function requireInstallation(settings: Settings): void {
  if (!settings.DATABASE_URL && !existsSync(join(dataFolderOf(settings), 'postgres')))
    throw badInput('serve.noInstallation', { folder: dataFolderOf(settings) });
}

async function besideItsServer(settings: Settings): Promise<Settings> {
  const url = settings.DATABASE_URL ?? (await new Cluster(dataFolderOf(settings)).runningUrl());
  return { ...settings, DATABASE_URL: url };
}

/** Neither checks nor migrates it: a backup is the way out of a database that we refuse to serve. */
export async function readInstallation(settings: Settings, lifetime: Lifetime): Promise<pg.Pool> {
  requireInstallation(settings);
  const { pool } = await connectTo(await besideItsServer(settings), lifetime);
  const applied = await appliedMigrations(pool).catch((error: unknown) => {
    throw unreachable(error);
  });
  if (applied.length === 0) throw badInput('backup.nothingStored');
  requireKnown(applied, 'serve.newerDatabase');
  return pool;
}

/** Opens an installation that exists, alongside its server if that is running. */
export function joinInstallation(settings: Settings, lifetime: Lifetime): Promise<Installation> {
  requireInstallation(settings);
  return joinOrCreateInstallation(settings, lifetime);
}

export async function joinOrCreateInstallation(
  settings: Settings,
  lifetime: Lifetime,
): Promise<Installation> {
  return openInstallation(await besideItsServer(settings), lifetime);
}

/** Connects to the installation's database, starting the embedded one if need be, and migrates it. */
export async function openInstallation(
  settings: Settings,
  lifetime: Lifetime,
): Promise<Installation> {
  const installation = await connectTo(settings, lifetime);
  const { pool, databaseUrl } = installation;
  await checkDatabase(databaseUrl);
  const shelf = settings.DATABASE_URL ? undefined : new BackupShelf(pool, dataFolderOf(settings));
  await migrateDatabase(pool, {
    beforeUpgrade: shelf && ((): Promise<string> => shelf.take('before-upgrade')),
    onBlocked: (pid) => warn([{ key: 'serve.waitingForLock', values: { pid: String(pid) } }]),
    signal: lifetime.signal,
  });
  return installation;
}
