import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type pg from 'pg';
import { removeLeftovers } from './part-files';
import { writeBackup } from './write-backup';

/** How many of each are kept. */
const KEPT = { daily: 14, 'before-upgrade': 5, 'before-restore': 5 };
const DAY_MS = 86_400_000;

type Occasion = keyof typeof KEPT;

/** The backups that Horarium takes by itself, in the data folder. */
export class BackupShelf {
  private readonly folder: string;

  constructor(
    private readonly pool: pg.Pool,
    dataFolder: string,
  ) {
    this.folder = join(dataFolder, 'backups');
  }

  /** Returns the file's path. The oldest of its kind make way. */
  async take(occasion: Occasion): Promise<string> {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const file = join(
      this.folder,
      `${occasion}-${new Date().toISOString().replaceAll(':', '')}.horarium.gz`,
    );
    await writeBackup(this.pool, file);
    for (const old of this.filesOf(occasion).slice(0, -KEPT[occasion])) rmSync(old);
    return file;
  }

  async takeDailyIfDue(): Promise<void> {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    await removeLeftovers(this.folder);
    const latest = this.filesOf('daily').at(-1);
    if (!latest || Date.now() - statSync(latest).mtimeMs >= DAY_MS) await this.take('daily');
  }

  /** Oldest first. */
  private filesOf(occasion: Occasion): string[] {
    return readdirSync(this.folder)
      .filter((name) => name.startsWith(`${occasion}-`) && name.endsWith('.gz'))
      .sort()
      .map((name) => join(this.folder, name));
  }
}
