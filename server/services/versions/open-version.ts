import { and, eq, isNotNull, lt, lte } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '@/server/db/database';
import { versions } from '@/server/db/schema/versions';
import { loadVersion } from '@/server/db/version-store';
import { withElsewhere } from '@/server/db/bookings/load-bookings';
import { loadProblem } from '@/server/db/term-store';
import { notFound, type TermAccess, termInput } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { openDraft } from '../drafts/open-draft';

export type Version = typeof versions.$inferSelect;

export const versionInput = termInput.extend({ versionId: z.uuid() });
export type VersionInput = z.infer<typeof versionInput>;

export async function findVersion({ tx, term }: TermAccess, versionId: string): Promise<Version> {
  const version = await loadVersion(
    tx,
    and(eq(versions.termId, term.id), eq(versions.id, versionId)),
  );
  if (!version) throw notFound();
  return version;
}

/** The term's latest published version, or the latest up to a number. */
export async function latestPublished(
  tx: Database,
  termId: string,
  upTo?: number,
): Promise<Version | undefined> {
  const among = upTo === undefined ? isNotNull(versions.number) : lte(versions.number, upTo);
  return loadVersion(tx, and(eq(versions.termId, termId), among));
}

/** The published version of this number, or with none the latest. */
export async function findPublished(
  tx: Database,
  termId: string,
  number?: number,
): Promise<Version> {
  const version = await latestPublished(tx, termId, number);
  if (!version || (number !== undefined && version.number !== number)) throw notFound();
  return version;
}

/** The published version that this one replaced, or would have when it was submitted. */
export async function predecessorOf(
  tx: Database,
  { termId, submittedAt }: Version,
): Promise<Version | undefined> {
  return loadVersion(
    tx,
    and(
      eq(versions.termId, termId),
      isNotNull(versions.number),
      lt(versions.submittedAt, submittedAt),
    ),
  );
}

/**
 * Whether a version still on its way no longer matches its draft and the term. Both are taken with the
 * bookings that it was made with: newer ones matter only if they clash, which publishing checks.
 */
export async function isOutdated(
  context: Context,
  access: TermAccess,
  version: Version,
): Promise<boolean> {
  if (version.status !== 'submitted' && version.status !== 'approved') return false;
  if (!version.draftId) return true;
  const approved = await reckon(context, access.term, 'substance', version);
  const draft = await openDraft(access, version.draftId);
  const problem = withElsewhere(
    await loadProblem(access.tx, access.term),
    version.problem.elsewhere,
  );
  return approved !== (await reckon(context, access.term, 'substance', { ...draft, problem }));
}
