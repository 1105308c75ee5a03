import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { programFolders } from '@/server/settings';
import { runProgram } from './run-program';

/** That of the packaged programs, so that either can open a data folder that the other made. */
const MAJOR_VERSION = 18;
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;

/** A client-only installation may have the first two without the server. */
const PROGRAMS = ['initdb', 'pg_ctl', 'postgres'];

export async function majorVersionOf(pgCtl: string): Promise<number> {
  return Number(/\) (\d+)/.exec(await runProgram(pgCtl, ['--version'], { cwd: '/' }))?.[1]);
}

/** The folder of a PostgreSQL of our major version that the machine has, on PATH or where Debian puts it. */
export async function findInstalledBinaries(): Promise<string | undefined> {
  for (const folder of [...programFolders(), DEBIAN_FOLDER]) {
    if (!PROGRAMS.every((name) => existsSync(join(folder, name)))) continue;
    // It fails in a folder that the user who stands in for root cannot reach.
    const version = await majorVersionOf(join(folder, 'pg_ctl')).catch(() => undefined);
    if (version === MAJOR_VERSION) return folder;
  }
  return undefined;
}
