import { and, eq } from 'drizzle-orm';
import { type Database, SNAPSHOT } from '@/server/db/database';
import { calendarLinks } from '@/server/db/schema/calendar-links';
import { memberships, users } from '@/server/db/schema/people';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { exportFile } from '@/server/formats/export-file';
import { found } from '../access';
import { hashToken } from '../accounts/links';
import { findPublished } from '../versions/open-version';
import { optionsFor, sourceOfVersion } from './handout-source';

/** The latest published calendar, for as long as whoever made the link is in the department. */
export async function calendarFeed(db: Database, token: string): Promise<string | Uint8Array> {
  const { source, options } = await db.transaction(async (tx) => {
    const { term, locale, selection } = found(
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
    );
    const version = await findPublished(tx, term.id);
    const latest = await sourceOfVersion(tx, term, version, locale);
    return { source: latest, options: await optionsFor(tx, term, latest, selection, locale) };
  }, SNAPSHOT);
  return (await exportFile('.ics', source, options)).content;
}
