import type { Locale } from '@/domain/locale';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';

/** What every use case is given. */
export interface Context {
  db: Database;
  /** Null for a visitor who has not signed in. */
  actor: Actor | null;
  locale: Locale;
}
