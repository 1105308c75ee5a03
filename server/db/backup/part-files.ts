// A backup is written to a ".part" file and renamed when whole. The name says who is writing it,
// so that what a killed process left can be told from what a live one is still at.
import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readlinkSync } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { identityOf } from '../embedded/folder-lock';

/** A file whose writer cannot be looked up is left alone until it has not grown for this long. */
const ABANDONED_AFTER_MS = 86_400_000;

const SIGNED = /\.horarium-(?<machine>[\da-f]{8})-(?<writer>\d+(_\d+)?)-[\da-f]{8}\.part$/;
/** As release 0.1.0 named them. */
const UNSIGNED = /^(?<target>.+)\.[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\.part$/;

/** A process id means something only on its own machine, and in its own container. */
function thisMachine(): string {
  const namespace = existsSync('/proc/self/ns/pid') ? readlinkSync('/proc/self/ns/pid') : '';
  return createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 8);
}

function writerOf(pid: number): string | undefined {
  return identityOf(pid)?.replace(' ', '_');
}

export function partFileFor(file: string): string {
  const unique = randomBytes(4).toString('hex');
  return `${file}.horarium-${thisMachine()}-${writerOf(process.pid) ?? process.pid}-${unique}.part`;
}

async function isLeftover(path: string, target: string): Promise<boolean> {
  const signature = SIGNED.exec(path)?.groups;
  const meantFor = UNSIGNED.exec(basename(path))?.groups?.target;
  if (!signature && meantFor !== target && !meantFor?.endsWith('.horarium.gz')) return false;
  const { mtimeMs, uid } = await stat(path);
  // Another user's processes may be hidden from us.
  if (signature?.machine === thisMachine() && uid === (process.getuid?.() ?? uid))
    return writerOf(parseInt(signature.writer)) !== signature.writer;
  return Date.now() - mtimeMs > ABANDONED_AFTER_MS;
}

/** Removes unfinished backups from a folder. One that will not go is no reason to fail a backup. */
export async function removeLeftovers(folder: string, target = ''): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const path = join(folder, name);
    if (await isLeftover(path, target).catch(() => false)) await rm(path).catch(() => undefined);
  }
}
