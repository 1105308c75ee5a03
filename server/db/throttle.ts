import { createHash } from 'node:crypto';
import type pg from 'pg';
import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import { Refusal } from '@/domain/refusal';

const WINDOW_MINUTES = 15;

/**
 * Attempts allowed in one window. The tightest limit is on one caller at one account, so that a
 * stranger cannot lock someone out with a few guesses, nor one colleague a campus behind one address.
 */
const ALLOWANCES = { pair: 8, account: 60, client: 200 };

/** Limits guesses at passwords, and requests for mail, across all processes. */
export class Throttle {
  private readonly limiters: Record<keyof typeof ALLOWANCES, RateLimiterPostgres>;

  constructor(pool: pg.Pool) {
    const limiter = (name: keyof typeof ALLOWANCES): RateLimiterPostgres =>
      new RateLimiterPostgres({
        storeClient: pool,
        storeType: 'pool',
        tableName: 'throttles',
        tableCreated: true,
        keyPrefix: name,
        points: ALLOWANCES[name],
        duration: WINDOW_MINUTES * 60,
      });
    this.limiters = {
      pair: limiter('pair'),
      account: limiter('account'),
      client: limiter('client'),
    };
  }

  /** Counts an attempt, or refuses it. Returns the way to take it back, for one that succeeds. */
  async attempt(purpose: string, account: string, client: string): Promise<() => Promise<void>> {
    const keyOf = (...parts: string[]): string =>
      createHash('sha256')
        .update(JSON.stringify([purpose, ...parts]))
        .digest('base64url');
    const keys = { pair: keyOf(account, client), client: keyOf(client), account: keyOf(account) };
    const { limiters } = this;
    try {
      for (const name of ['pair', 'client', 'account'] as const)
        await limiters[name].consume(keys[name]);
    } catch (error) {
      if (!(error instanceof RateLimiterRes)) throw error;
      throw new Refusal('too-many', {
        key: 'refusals.tooMany',
        values: { minutes: WINDOW_MINUTES },
      });
    }
    return async () => {
      await Promise.all([
        limiters.pair.delete(keys.pair),
        limiters.client.reward(keys.client),
        limiters.account.reward(keys.account),
      ]);
    };
  }
}
