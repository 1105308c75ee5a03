import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { atFile, badInput } from '@/domain/refusal';

/** PostgreSQL refuses to run as root, so root runs it as "nobody". */
export const STAND_IN = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

/** A server that the program left running may hold its pipes open for good. */
const LAST_WORDS_MS = 500;

export interface RunOptions {
  cwd?: string;
  /** An open file, for its standard input. */
  input?: number;
  /** An open file or folder, which it gets as descriptor 3. */
  thirdFile?: number;
  /** What else is known of a failure. */
  explain?: () => string;
}

/** Runs one of PostgreSQL's programs and returns what it printed, or refuses with how it ended. */
export async function runProgram(
  path: string,
  args: string[],
  { cwd, input, thirdFile, explain }: RunOptions = {},
): Promise<string> {
  const child = spawn(path, args, {
    cwd,
    stdio: [input ?? 'ignore', 'pipe', 'pipe', ...(thirdFile === undefined ? [] : [thirdFile])],
    // In its own process group, so that Ctrl-C reaches Node alone.
    detached: true,
    windowsHide: true,
    ...STAND_IN,
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name]?.setEncoding('utf8').on('data', (chunk: string) => (printed[name] += chunk));
  const closed = new Promise((resolve) => child.once('close', resolve));
  await once(child, 'exit').catch((error: unknown) => {
    throw atFile(path, error);
  });
  await Promise.race([closed, delay(LAST_WORDS_MS, null, { ref: false })]);
  child.stdout?.destroy();
  child.stderr?.destroy();
  if (child.exitCode === 0) return printed.stdout;
  throw badInput('serve.postgresFailed', {
    program: basename(path),
    signal: child.signalCode ?? 'none',
    code: String(child.exitCode),
    detail: explain?.() || printed.stderr.trim(),
  });
}
