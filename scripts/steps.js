import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

/**
 * Runs a program in the checkout, and exits if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, quiet?: boolean }} [options] `quiet` keeps standard output clear.
 * @returns {void}
 */
export function run(program, args, { env = {}, quiet = false } = {}) {
  const { status, signal, error } = spawnSync(program, args, {
    cwd: ROOT,
    stdio: ['inherit', quiet ? 2 : 'inherit', 'inherit'],
    env: { ...process.env, ...env },
    // On Windows npm is a batch file, which only a shell can run.
    shell: process.platform === 'win32' && program === 'npm',
  });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (signal) console.error(`${program} was ended by the signal ${signal}.`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Does a step unless its stamp says that it was last done from these very inputs.
 * @param {string} stamp
 * @param {string[]} inputs Files and folders of the checkout.
 * @param {() => void | Promise<void>} step
 * @returns {Promise<void>}
 */
export async function whenChanged(stamp, inputs, step) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder))
    hash.update(file).update(readFileSync(join(ROOT, file)));
  const fingerprint = hash.digest('hex');
  const stampPath = join(ROOT, stamp);
  if (existsSync(stampPath) && readFileSync(stampPath, 'utf8') === fingerprint) return;
  rmSync(stampPath, { force: true });
  await step();
  mkdirSync(dirname(stampPath), { recursive: true });
  writeFileSync(stampPath, fingerprint);
}
