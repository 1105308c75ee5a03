import type { Sentence } from './sentence';

export const HEALTH_PATH = '/api/health';

/** What people are told of each state but "ok". */
export const OUTAGES = {
  'no database': { key: 'refusals.noDatabase' },
  'disk full': { key: 'refusals.diskFull' },
} satisfies Record<string, Sentence>;

export type HealthStatus = 'ok' | keyof typeof OUTAGES;
