import { setTimeout as delay } from 'node:timers/promises';
import { isBetter } from '@/domain/score';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { type Found, meetsTarget, now, sharedFlag } from './search-task';
import { Prover } from './prover';
import type { Progress, SolveRequest } from './solve';

const LOOK_EVERY_MS = 50;

/** The search has the machine to itself for this long, and again after each improvement. */
const HEAD_START_SECONDS = 1;

/** After this long with no improvement, one thread gives its core to the prover. */
const GIVE_WAY_SECONDS = 1.5;

/** A search with a prover beside it. It ends on a proof, and keeps the best that either finds. */
export class ProvingSolve {
  private readonly began = now();
  private readonly ending = new AbortController();
  private readonly rest = sharedFlag();
  private readonly prover: Prover;
  private searched?: Progress;
  private found?: Found;
  private isSearching = true;

  constructor(
    private readonly search: (request: SolveRequest) => Promise<Progress>,
    private readonly request: SolveRequest,
    megabytes?: number,
  ) {
    const { problem, from = EMPTY_TIMETABLE } = request;
    this.prover = new Prover(
      { problem, from, megabytes },
      {
        onFound: (solution) => {
          if (!this.found || isBetter(solution.score, this.found.score))
            this.found = { ...solution, foundAt: now() };
        },
        onError: (error) => request.onProverError?.(error),
      },
    );
  }

  async run(): Promise<Progress> {
    const { request, ending, prover } = this;
    const looking = setInterval(() => this.look(), LOOK_EVERY_MS);
    if (request.signal?.aborted) ending.abort();
    try {
      const searched = await this.search({
        ...request,
        signal: ending.signal,
        rest: this.rest,
        onProgress: (progress) => (this.searched = progress),
      });
      this.searched = searched;
      this.isSearching = false;
      while (!this.isOver(this.progressOf(searched)) && !prover.isDone) await delay(LOOK_EVERY_MS);
      return this.progressOf(searched);
    } finally {
      clearInterval(looking);
      await prover.close();
    }
  }

  private look(): void {
    const { request, prover } = this;
    if (request.signal?.aborted) this.ending.abort();
    if (!this.searched) return;
    const progress = this.progressOf(this.searched);
    request.onProgress?.(progress);
    if (this.isOver(progress)) return this.ending.abort();
    // A search by moves must be repeatable, and a strategy is there to be watched to its end.
    if (this.isSearching && (request.moves !== undefined || request.strategy)) return;
    const stalled = this.isSearching ? progress.seconds - this.searched.secondsToBest : Infinity;
    if (!this.isSearching || progress.seconds >= HEAD_START_SECONDS) prover.prepare();
    if (stalled >= HEAD_START_SECONDS) prover.challenge(progress.score);
    Atomics.store(this.rest, 0, Number(prover.isWorking && stalled >= GIVE_WAY_SECONDS));
  }

  private isOver({ seconds, score, proof }: Progress): boolean {
    const { signal, seconds: allowed = Infinity, target = -Infinity } = this.request;
    return (
      signal?.aborted === true ||
      seconds >= allowed ||
      meetsTarget(score, target) ||
      proof?.verdict === 'optimal' ||
      proof?.verdict === 'impossible'
    );
  }

  private progressOf(searched: Progress): Progress {
    const { found, began, prover } = this;
    const best =
      found && isBetter(found.score, searched.score)
        ? {
            ...searched,
            timetable: found.timetable,
            score: found.score,
            secondsToBest: (found.foundAt - began) / 1000,
          }
        : searched;
    return { ...best, seconds: (now() - began) / 1000, proof: prover.proofFor(best.score) };
  }
}
