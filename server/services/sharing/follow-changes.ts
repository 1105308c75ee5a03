import { isDeepStrictEqual } from 'node:util';
import { and, eq } from 'drizzle-orm';
import type { Problem } from '@/domain/problem';
import { holds } from '@/server/db/schema/sharing';
import type { TermAccess } from '../access';
import type { Context } from '../context';
import type { Version } from '../versions/open-version';
import { keepHold } from './keep-hold';
import { tellOfClashes } from './tell-of-clashes';

/** What in a set-up decides when a published timetable runs, and who is in it. */
function bearingsOf({ startsOn, endsOn, holidays, week, professors }: Problem): unknown {
  return [
    startsOn,
    endsOn,
    holidays,
    week,
    professors.flatMap(({ id, email }) => (email ? [id, email] : [])),
  ];
}

export async function followSetup(
  context: Context,
  access: TermAccess,
  before: Problem,
  after: Problem,
): Promise<void> {
  await keepHold(access, after);
  if (!isDeepStrictEqual(bearingsOf(before), bearingsOf(after)))
    await tellOfClashes(context, access.tx, access.term.id);
}

/** A draft that is published needs no hold. Any other that is held stays so. */
export async function followSharedTime(
  context: Context,
  { tx, term }: TermAccess,
  { draftId }: Version,
): Promise<void> {
  if (draftId)
    await tx.delete(holds).where(and(eq(holds.termId, term.id), eq(holds.draftId, draftId)));
  await tellOfClashes(context, tx, term.id);
}
