import { and, eq, inArray, isNotNull, sql } from 'drizzle-orm';
import { calendarLinks } from '@/server/db/schema/calendar-links';
import { runs } from '@/server/db/schema/runs';
import { terms } from '@/server/db/schema/terms';
import { versions } from '@/server/db/schema/versions';
import { readTerm, type TermInput, writeTerm } from '../access';
import { collectionOf } from '../answers/open-sheet';
import type { Context } from '../context';
import { keepDeletion, plainName } from '../deletions/keep-deletion';
import { record } from '../record';
import { tellOfDeletion } from '../requests/tell-of-deletion';
import { requestStop } from '../runs/stop-run';

/** What other people would lose if the term were deleted. */
export interface TermInUse {
  publishedVersions: number;
  hasPublicPage: boolean;
  calendarLinks: number;
  isCollecting: boolean;
  activeRuns: number;
}

export function termInUse(context: Context, { termId }: TermInput): Promise<TermInUse> {
  return readTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    const isPublished = and(eq(versions.termId, termId), isNotNull(versions.number));
    const isActive = and(eq(runs.termId, termId), inArray(runs.status, ['queued', 'running']));
    const publishedVersions = await tx.$count(versions, isPublished);
    return {
      publishedVersions,
      hasPublicPage: term.isPublic && publishedVersions > 0,
      calendarLinks: await tx.$count(calendarLinks, eq(calendarLinks.termId, termId)),
      isCollecting: (await collectionOf(access)) === 'open',
      activeRuns: await tx.$count(runs, isActive),
    };
  });
}

export function deleteTerm(
  context: Context,
  { termId }: TermInput,
): Promise<{ deletionId: string }> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    await tellOfDeletion(context, access);
    await tx
      .update(terms)
      .set({ deletedAt: sql`now()` })
      .where(eq(terms.id, termId));
    await requestStop(tx, eq(runs.termId, termId));
    await record(access, 'terms', 'termDeleted');
    const name = plainName(term.name);
    return { deletionId: await keepDeletion(access, { kind: 'terms', itemId: termId, name }) };
  });
}
