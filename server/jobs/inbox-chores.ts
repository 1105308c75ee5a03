import type { Logger } from 'pino';
import type { Database } from '@/server/db/database';
import type { Mailer } from '@/server/mail/mailer';
import { forgetOldMessages } from '@/server/services/inbox/read-inbox';
import { warnOfClosingCollections } from '@/server/services/inbox/tell-of-collection';
import { repeat } from '@/server/db/repeat';

const EVERY_MS = 900_000;

interface Parts {
  db: Database;
  log: Logger;
  mailer?: Mailer;
}

/** What the calendar brings about, and not a person. Returns the way to stop. */
export function startInboxChores({ db, log, mailer }: Parts): () => Promise<void> {
  return repeat(
    EVERY_MS,
    async () => {
      await warnOfClosingCollections(db, mailer);
      await forgetOldMessages(db);
    },
    (error) => log.warn({ err: error }, 'deadlines could not be looked for'),
  );
}
