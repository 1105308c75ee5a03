import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import { type HealthStatus, OUTAGES } from '@/domain/health';
import { Refusal } from '@/domain/refusal';
import { isFullDiskError, isShortOfRoom } from './full-disk';

const PATIENCE_MS = 10_000;

/**
 * Too many rows for the memory allowed, so PostgreSQL spills some 100 kB to a file. That tries its
 * disk, wherever it is, with no privilege, no write-ahead log and nothing left behind.
 */
const SPILL_TO_DISK = "set local work_mem = '64kB'; select count(*) from generate_series(1, 10000)";

/** An administrator's `temp_file_limit`, which says nothing of the disk. */
const LIMIT_EXCEEDED = '53400';

/** Whether the database answers and has room. */
export class Health {
  private checking?: Promise<HealthStatus>;
  /** A full disk can bring PostgreSQL down, and then there is nobody left to ask why. */
  private wasFull = false;

  /** `dataFolder` is given when the database is the embedded one. */
  constructor(
    private readonly pool: pg.Pool,
    private readonly dataFolder?: string,
  ) {}

  /** Those who ask during a check share it. */
  status(): Promise<HealthStatus> {
    this.checking ??= this.check().finally(() => (this.checking = undefined));
    return this.checking;
  }

  /** The refusal to give in place of an unexpected error, if an outage explains it. */
  async outageBehind(error: unknown): Promise<Refusal | undefined> {
    const isFull = isFullDiskError(error);
    this.wasFull ||= isFull;
    const status = isFull ? 'disk full' : await this.status();
    if (status === 'ok') return undefined;
    return Object.assign(new Refusal('unavailable', OUTAGES[status]), { cause: error });
  }

  private async check(): Promise<HealthStatus> {
    const error = await this.probe();
    if (!error || (error instanceof pg.DatabaseError && error.code === LIMIT_EXCEEDED)) {
      this.wasFull = false;
      return 'ok';
    }
    this.wasFull =
      isFullDiskError(error) ||
      (this.dataFolder === undefined ? this.wasFull : await isShortOfRoom(this.dataFolder));
    return this.wasFull ? 'disk full' : 'no database';
  }

  /** What went wrong, if anything did. */
  private async probe(): Promise<unknown> {
    const answered = new AbortController();
    try {
      return await Promise.race([
        this.pool.query(SPILL_TO_DISK).then(() => undefined),
        delay(PATIENCE_MS, new Error('no answer'), { signal: answered.signal }),
      ]);
    } catch (error) {
      return error;
    } finally {
      answered.abort();
    }
  }
}
