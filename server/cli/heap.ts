import { setFlagsFromString } from 'node:v8';

/** For a process that stays up. On a large machine V8 lets the heap grow fourfold before it collects. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
