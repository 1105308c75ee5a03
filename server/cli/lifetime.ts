import { once } from 'node:events';

/** What a long-running command has opened, to be closed in reverse when it ends or fails. */
export class Lifetime {
  private readonly cleanUps: (() => unknown)[] = [];
  private readonly ending = new AbortController();

  constructor() {
    // npm passes Ctrl-C on as well, so a signal often comes twice: the second must not kill us.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
      process.on(signal, () => this.ending.abort());
  }

  readonly defer = (cleanUp: () => unknown): void => {
    this.cleanUps.push(cleanUp);
  };

  async untilSignalled(): Promise<void> {
    if (!this.ending.signal.aborted) await once(this.ending.signal, 'abort');
  }

  static async run(work: (lifetime: Lifetime) => Promise<void>): Promise<void> {
    const lifetime = new Lifetime();
    try {
      await work(lifetime);
    } finally {
      for (const cleanUp of lifetime.cleanUps.toReversed()) {
        await Promise.resolve().then(cleanUp).catch(console.error);
      }
    }
  }
}
