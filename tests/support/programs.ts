import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { findInstalledBinaries } from '@/server/db/embedded/installed-binaries';
import { scratchFolder } from './server';

function noticing(found, notice) {
  if (!found) process.stderr.write(`NOTICE: ${notice}\n`);
  return found;
}

export function findPgBouncer() {
  const found = ['/usr/sbin/pgbouncer', '/usr/bin/pgbouncer', '/opt/homebrew/bin/pgbouncer'].find(
    existsSync,
  );
  return noticing(found, 'PgBouncer is not installed, so the tests through it are skipped.');
}

/** The programs of a PostgreSQL from 15 to 17, where Debian puts them. */
export function findOlderPostgres() {
  const root = '/usr/lib/postgresql';
  const version = (existsSync(root) ? readdirSync(root) : []).find(
    (name) => /^1[5-7]$/.test(name) && existsSync(`${root}/${name}/bin/initdb`),
  );
  return noticing(
    version && { version, binaries: `${root}/${version}/bin` },
    'no older PostgreSQL is installed, so the test of its data folder is skipped.',
  );
}

export async function findInstalledPostgres() {
  return noticing(
    await findInstalledBinaries(),
    'PostgreSQL 18 is not installed, so the tests run on the npm copy, and that of changing over is skipped.',
  );
}

/** A disk small enough to fill. Only root may mount one, and not in every container. */
export function mountSmallDisk(megabytes) {
  const folder = scratchFolder();
  const { status } = spawnSync('mount', ['-t', 'tmpfs', `-osize=${megabytes}m`, 'tmpfs', folder]);
  const remove = () => {
    spawnSync('umount', ['--lazy', folder]);
    rmSync(folder, { recursive: true });
  };
  if (status !== 0) rmSync(folder, { recursive: true });
  return noticing(
    status === 0 && { folder, remove },
    'no tmpfs could be mounted, so the test on a full disk is skipped.',
  );
}
