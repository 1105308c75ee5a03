import { readFileSync } from 'node:fs';

/** A process's resident memory, now or at its highest, as Linux counts it. */
export function megabytesOf(pid: number, when: 'now' | 'peak' = 'now'): number {
  const field = when === 'now' ? /VmRSS:\s*(\d+)/ : /VmHWM:\s*(\d+)/;
  return Number(field.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}
