import type { MessagePort } from 'node:worker_threads';
import type { Problem } from '@/domain/problem';
import { COST_TOLERANCE, type Score } from '@/domain/score';
import type { Sentence } from '@/domain/sentence';
import type { Statistics } from '@/domain/strategy';
import type { SearchOptions, Solution } from '@/server/solver/search/search';

/** One thread's share of a solve. */
export interface SearchTask extends SearchOptions {
  problem: Problem;
  /** On the clock of `now`; Infinity for no limit. */
  deadline: number;
  moves: number;
  /** A feasible cost to stop at; -Infinity for none. */
  target: number;
  /** Shared with the caller, who sets it to 1 to stop the thread. */
  stop: Int32Array;
  /** Shared too: the thread waits while it is 1. */
  rest?: Int32Array;
  reports: MessagePort;
}

export type Found = Solution & { foundAt: number };

export interface SearchReport {
  moves: number;
  /** Absent when it is the same as in the report before. */
  best?: Found;
}

export interface SearchResult extends Required<SearchReport> {
  statistics: Statistics;
  /** Where the thread's phase left off, if it ran to its end. */
  last?: Solution;
  /** Why it could not. An error loses its own fields on the way between threads. */
  refused?: Sentence;
}

/** Reference costs are quoted to four decimals, and a target copied from one should be met. */
const TARGET_SLACK = 5e-5;

/** No cost is negative, so a feasible 0 meets any target. */
export function meetsTarget({ feasible, cost }: Score, target: number): boolean {
  return feasible && (cost <= target + TARGET_SLACK || cost <= COST_TOLERANCE);
}

export function sharedFlag(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** Milliseconds on a steady clock that all of the process's threads share. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}
