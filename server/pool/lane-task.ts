import type { MessagePort } from 'node:worker_threads';
import type { Problem } from '@/domain/problem';
import type { Timetable } from '@/domain/timetable';
import type { Solution } from '@/server/solver/search';

/** One thread's share of a solve. */
export interface LaneTask {
  problem: Problem;
  from: Timetable;
  seed: number;
  lane: number;
  /** On the clock of `now`; Infinity for no limit. */
  deadline: number;
  moves: number;
  /** A feasible cost to stop at; -Infinity for none. */
  target: number;
  /** Shared with the caller, who sets it to 1 to stop the lane. */
  stop: Int32Array;
  reports: MessagePort;
}

export interface LaneReport {
  moves: number;
  /** Absent when it is the same as in the report before. */
  best?: Solution & { foundAt: number };
}

/** Milliseconds on a steady clock that all of the process's threads share. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}
