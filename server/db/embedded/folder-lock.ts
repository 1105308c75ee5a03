import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { atFile, badInput, codeOf } from '@/domain/refusal';

/** Tells a process from a later one with the same id, where the system says when each started. */
export function identityOf(pid: number): string | undefined {
  if (existsSync('/proc/self/stat')) {
    if (!existsSync(`/proc/${pid}/stat`)) return undefined;
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ') ?? [];
    const [state, startTime] = [fields[0], fields[19]];
    return state === 'Z' ? undefined : `${pid} ${startTime}`;
  }
  try {
    process.kill(pid, 0);
    return String(pid);
  } catch {
    return undefined;
  }
}

/** Makes the data folder and claims it for this process. Returns the way to give it back. */
export function lockFolder(folder: string): () => void {
  const lock = join(folder, 'horarium.lock');
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const holder = existsSync(lock) ? readFileSync(lock, 'utf8') : undefined;
    if (holder !== undefined && identityOf(parseInt(holder)) !== holder) rmSync(lock);
    writeFileSync(lock, identityOf(process.pid) ?? '', { flag: 'wx' });
  } catch (error) {
    if (codeOf(error) === 'EEXIST' && existsSync(lock))
      throw badInput('serve.folderInUse', {
        folder,
        pid: String(parseInt(readFileSync(lock, 'utf8'))),
      });
    throw atFile(folder, error);
  }
  return () => rmSync(lock, { force: true });
}
