import { and, asc, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { CALENDAR_PATH, selectionSchema } from '@/domain/handout';
import { ROLES, rolesIn } from '@/domain/people';
import { Refusal } from '@/domain/refusal';
import { calendarLinks } from '@/server/db/schema/calendar-links';
import { users } from '@/server/db/schema/people';
import {
  found,
  notFound,
  readTerm,
  type TermAccess,
  termInput,
  type TermInput,
  writeTerm,
} from '../access';
import { hashToken, newToken } from '../accounts/links';
import type { Context } from '../context';
import { record } from '../record';
import { latestPublished } from '../versions/open-version';
import { feedOf } from './calendar-feed';
import { nameOfSelected } from './handout-source';

const MOST_LINKS_A_PERSON = 200;

export const subscribeInput = termInput.extend({ selection: selectionSchema });
export const revokeInput = termInput.extend({ linkId: z.uuid() });

export interface CalendarLink {
  id: string;
  whose: string | null;
  madeBy: string;
  createdAt: Date;
}

/** A coordinator reaches everyone's links; anyone else, their own. */
function inReach({ term, actor }: TermAccess): SQL | undefined {
  const isCoordinator = rolesIn(actor, term.departmentId).includes('coordinator');
  return and(
    eq(calendarLinks.termId, term.id),
    isCoordinator ? undefined : eq(calendarLinks.userId, actor.id),
  );
}

export function listCalendarLinks(
  context: Context,
  { termId }: TermInput,
): Promise<CalendarLink[]> {
  const { id, whose, createdAt, userId } = calendarLinks;
  return readTerm(context, termId, [...ROLES], (access) =>
    access.tx
      .select({ id, whose, createdAt, madeBy: users.name })
      .from(calendarLinks)
      .innerJoin(users, eq(users.id, userId))
      .where(inReach(access))
      .orderBy(asc(createdAt)),
  );
}

/** The path is shown this once: only its hash is kept. */
export async function subscribe(
  context: Context,
  { termId, selection }: z.infer<typeof subscribeInput>,
): Promise<{ path: string }> {
  const term = await readTerm(context, termId, [...ROLES], (access) =>
    Promise.resolve(access.term),
  );
  // A calendar app would not show why a feed fails, so what it lacks is said now.
  await feedOf(context, () =>
    Promise.resolve({ term, selection, locale: context.locale, isStrict: true }),
  );
  return writeTerm(context, termId, [...ROLES], async (access) => {
    const { tx, actor } = access;
    const version = await latestPublished(tx, termId);
    const whose = version && nameOfSelected(version.problem, selection);
    if (!version || whose === undefined) throw notFound();
    const own = and(eq(calendarLinks.termId, termId), eq(calendarLinks.userId, actor.id));
    if ((await tx.$count(calendarLinks, own)) >= MOST_LINKS_A_PERSON)
      throw new Refusal('too-many', { key: 'calendar.tooMany' });
    const token = newToken();
    await tx
      .insert(calendarLinks)
      .values({ termId, userId: actor.id, tokenHash: hashToken(token), selection, whose });
    await record(access, 'terms', 'calendarLinkMade');
    return { path: `${CALENDAR_PATH}${token}.ics` };
  });
}

export function revokeCalendarLink(
  context: Context,
  { termId, linkId }: z.infer<typeof revokeInput>,
): Promise<void> {
  return writeTerm(context, termId, [...ROLES], async (access) => {
    found(
      await access.tx
        .delete(calendarLinks)
        .where(and(inReach(access), eq(calendarLinks.id, linkId)))
        .returning(),
    );
    await record(access, 'terms', 'calendarLinkRevoked');
  });
}
