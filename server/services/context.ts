import type { Locale } from '@/domain/locale';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import type { Health } from '@/server/db/health';

import type { Throttle } from '@/server/db/throttle';
import type { Mailer } from '@/server/mail/mailer';
import type { Assistant } from '@/server/pool/assistant';

/** What every use case is given. */
export interface Context {
  db: Database;
  health: Health;
  /** Null for a visitor who has not signed in. */
  actor: Actor | null;
  locale: Locale;
  /** Absent when no mail server is set; links are then handed to the coordinator. */
  mailer?: Mailer;
  assistant: Assistant;
  throttle: Throttle;
  /** The longest run, and how many a department may have waiting or under way. */
  runLimits: { seconds: number; aDepartment: number };
  /** The caller's network address, for the throttle. */
  client: string;
  /** Aborts when the caller hangs up. */
  signal?: AbortSignal;
}
