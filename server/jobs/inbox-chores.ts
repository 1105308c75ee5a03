import type { Logger } from 'pino';
import type { Database } from '@/server/db/database';
import { repeat } from '@/server/db/repeat';
import type { Mailer } from '@/server/mail/mailer';
import { forgetOldMessages } from '@/server/services/inbox/read-inbox';
import { warnOfClosingCollections } from '@/server/services/inbox/tell-of-collection';
import { sweepClashes } from '@/server/services/sharing/tell-of-clashes';

const EVERY_MS = 900_000;

interface Parts {
  db: Database;
  log: Logger;
  mailer?: Mailer;
}

/** Tells of what no single request brings about. Returns the way to stop. */
export function startInboxChores({ db, log, mailer }: Parts): () => Promise<void> {
  return repeat(
    EVERY_MS,
    async () => {
      await warnOfClosingCollections(db, mailer);
      await sweepClashes({ mailer, actor: null }, db);
      await forgetOldMessages(db);
    },
    (error) => log.warn({ err: error }, 'deadlines and clashes could not be looked for'),
  );
}
