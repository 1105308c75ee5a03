import { and, eq } from 'drizzle-orm';
import type { Selection } from '@/domain/handout';
import type { Locale } from '@/domain/locale';
import { type Database, SNAPSHOT } from '@/server/db/database';
import { Recent } from '@/server/db/recent';
import { calendarLinks } from '@/server/db/schema/calendar-links';
import { memberships, users } from '@/server/db/schema/people';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import type { Term } from '@/server/db/term-store';
import { found } from '../access';
import { hashToken } from '../accounts/links';
import type { Context } from '../context';
import { findPublished } from '../versions/open-version';
import { calendarFacts, digestOf, revisionOf } from './calendar-edition';
import { fileNameOf, optionsFor, sourceOfVersion } from './handout-source';

export interface Feed {
  content: Buffer;
  etag: string;
}

const kept = new Recent<Feed>(
  { entries: 5000, weight: 48_000_000 },
  ({ content }) => content.length,
);

export type FeedParts = Pick<Context, 'db' | 'assistant'>;

export interface FeedRequest {
  term: Term;
  selection: Selection;
  locale: Locale;
  /** Left out, the latest version. */
  number?: number;
  /** Refuses someone who is not in the version. A link outlives its professor, as an empty calendar. */
  isStrict?: boolean;
}

/** Made once for a version and edition, on a thread. `authorise` says which calendar the caller may have. */
export async function feedOf(
  { db, assistant }: FeedParts,
  authorise: (tx: Database) => Promise<FeedRequest>,
): Promise<Feed & { name: string }> {
  const { term, version, source, options, facts, name } = await db.transaction(async (tx) => {
    const { term, selection, locale, number, isStrict } = await authorise(tx);
    const version = await findPublished(tx, term.id, number);
    const source = await sourceOfVersion(tx, term, version, locale);
    return {
      term,
      version,
      source,
      name: fileNameOf(source, isStrict ? selection : {}, 'ics'),
      options: await optionsFor(tx, term, source, selection, locale),
      facts: await calendarFacts(tx, term),
    };
  }, SNAPSHOT);
  const revised = { ...options, ...(await revisionOf(db, term.id, facts, version)) };
  const id = JSON.stringify([version.id, options]);
  const feed = await kept.get(id, `${facts} ${revised.sequence}`, async () => {
    const file = { name, options: revised, hasTimetable: true };
    const asker = { party: `calendars of ${term.departmentId}` };
    const content = Buffer.from((await assistant.ask('exportFile', source, file, asker)).content);
    return { content, etag: `"${digestOf(content)}"` };
  });
  return { ...feed, name };
}

/** The latest published calendar, for as long as whoever made the link is in the department. */
export function calendarFeed(parts: FeedParts, token: string): Promise<Feed> {
  return feedOf(parts, async (tx) =>
    found(
      await tx
        .select({ term: terms, locale: users.locale, selection: calendarLinks.selection })
        .from(calendarLinks)
        .innerJoin(terms, and(eq(terms.id, calendarLinks.termId), isLiveTerm))
        .innerJoin(users, eq(users.id, calendarLinks.userId))
        .innerJoin(
          memberships,
          and(eq(memberships.userId, users.id), eq(memberships.departmentId, terms.departmentId)),
        )
        .where(eq(calendarLinks.tokenHash, hashToken(token))),
    ),
  );
}
