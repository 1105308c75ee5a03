import type { Sentence } from './sentence';

/** What an erasure takes, in counts: an administrator has no sight of other people's departments. */
export interface Erasure {
  email: string;
  /** Null if they have no account. */
  name: string | null;
  departments: number;
  terms: number;
}

export function describeErasure({ name, ...counts }: Erasure): Sentence[] {
  return [
    name === null
      ? { key: 'privacy.erasesAddress', values: counts }
      : { key: 'privacy.erasesAccount', values: { ...counts, name } },
    { key: 'privacy.whatStays' },
  ];
}
