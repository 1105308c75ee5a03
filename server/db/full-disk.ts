import { statfs } from 'node:fs/promises';
import { codeOf } from '@/domain/refusal';

/** PostgreSQL's `disk_full`, and the system's words for a full disk and a spent quota. */
const FULL_DISK_CODES = ['53100', 'ENOSPC', 'EDQUOT'];

/** Two segments of the write-ahead log. PostgreSQL stops when it cannot make the next one. */
const LEAST_ROOM_BYTES = 32 * 2 ** 20;

export function isFullDiskError(error: unknown): boolean {
  return (
    error instanceof Error &&
    (FULL_DISK_CODES.includes(codeOf(error)) || isFullDiskError(error.cause))
  );
}

/** Whether lack of room explains a PostgreSQL in this folder that does not run. */
export async function isShortOfRoom(folder: string): Promise<boolean> {
  const disk = await statfs(folder).catch(() => undefined);
  if (!disk) return false;
  const isOutOfInodes = disk.files > 0 && disk.ffree === 0;
  return isOutOfInodes || disk.bavail * disk.bsize < LEAST_ROOM_BYTES;
}
