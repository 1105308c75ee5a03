import { Refusal } from '@/domain/refusal';

const MOST_WAITING_EACH = 50;

/** Shares a few places among owners, round robin. None holds two, so one's crowd leaves room for others. */
export class FairQueue {
  /** In the order of their turns. */
  private readonly waiting = new Map<string, Set<() => void>>();
  private readonly served = new Set<string>();

  constructor(private readonly places: number) {}

  get isIdle(): boolean {
    return this.served.size === 0;
  }

  /** Work whose signal aborts while it waits is never begun. */
  async run<Result>(
    owner: string,
    work: () => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    await this.turnOf(owner, signal);
    try {
      return await work();
    } finally {
      this.served.delete(owner);
      const line = this.waiting.get(owner);
      this.waiting.delete(owner);
      if (line?.size) this.waiting.set(owner, line);
      this.admit();
    }
  }

  private turnOf(owner: string, signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    const line = this.waiting.get(owner) ?? new Set();
    if (line.size >= MOST_WAITING_EACH) throw new Refusal('too-many', { key: 'refusals.busy' });
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        line.delete(begin);
        reject(signal?.reason as Error);
      };
      const begin = (): void => {
        line.delete(begin);
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      signal?.addEventListener('abort', leave);
      this.waiting.set(owner, line.add(begin));
      this.admit();
    });
  }

  private admit(): void {
    for (const [owner, line] of this.waiting) {
      const begin = [...line].at(0);
      if (!begin) this.waiting.delete(owner);
      else if (this.served.size < this.places && !this.served.has(owner)) {
        this.served.add(owner);
        begin();
      }
    }
  }
}
