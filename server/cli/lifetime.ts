import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { EXIT, tell } from './terminal';

/** For each clean-up: a database that does not answer must not keep the process alive. */
const PATIENCE_SECONDS = 10;

async function endsInTime(cleanUp: () => unknown): Promise<boolean> {
  const ended = new AbortController();
  return Promise.race([
    Promise.resolve()
      .then(cleanUp)
      .catch(console.error)
      .then(() => true),
    delay(PATIENCE_SECONDS * 1000, false, { signal: ended.signal }),
  ]).finally(() => ended.abort());
}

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
      await lifetime.close();
    }
  }

  private async close(): Promise<void> {
    let isStuck = false;
    for (const cleanUp of this.cleanUps.toReversed()) {
      if (await endsInTime(cleanUp)) continue;
      isStuck = true;
      tell('serve.stuckStopping', { seconds: PATIENCE_SECONDS });
    }
    // On a timer, so that an error on its way to the terminal gets there first.
    if (isStuck) setTimeout(() => process.exit(EXIT.fault));
  }
}
