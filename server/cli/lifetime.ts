import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { badInput } from '@/domain/refusal';
import { isFullDiskError } from '@/server/db/full-disk';
import { EXIT, tell } from './terminal';

/** For each clean-up: a database that does not answer must not keep the process alive. */
const PATIENCE_SECONDS = 10;
/** After a signal, for work that is not waiting for one to end by itself. */
const GRACE_MS = 3000;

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
  readonly signal = this.ending.signal;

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
    const overdue = lifetime.untilSignalled().then(() => delay(GRACE_MS, false, { ref: false }));
    let isCutShort = false;
    try {
      isCutShort = !(await Promise.race([work(lifetime).then(() => true), overdue]));
    } catch (error) {
      isCutShort = error instanceof Error && error.name === 'AbortError' && lifetime.signal.aborted;
      if (!isCutShort) throw isFullDiskError(error) ? badInput('serve.diskFull') : error;
    } finally {
      if (isCutShort) tell('serve.interrupted');
      await lifetime.close(isCutShort);
    }
  }

  private async close(isCutShort: boolean): Promise<void> {
    let isStuck = false;
    for (const cleanUp of this.cleanUps.toReversed()) {
      if (await endsInTime(cleanUp)) continue;
      isStuck = true;
      tell('serve.stuckStopping', { seconds: PATIENCE_SECONDS });
    }
    // On a timer, so that an error on its way to the terminal gets there first.
    if (isStuck || isCutShort) setTimeout(() => process.exit(EXIT.fault));
  }
}
