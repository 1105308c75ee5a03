import { and, eq, max, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { collectionAt } from '@/domain/answers';
import type { Problem } from '@/domain/problem';
import { Sheets } from '@/domain/sheet';
import type { Timetable } from '@/domain/timetable';
import { consultations } from '@/server/db/schema/consultations';
import { drafts, isLiveDraft } from '@/server/db/schema/drafts';
import { versions } from '@/server/db/schema/versions';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import type { TermAccess } from '../access';
import { fitted, reckon } from '../compiled';
import type { Context } from '../context';
import { departmentWithId } from '../departments/department-settings';
import { latestPublished } from '../versions/open-version';

export type ConsultationRow = typeof consultations.$inferSelect;

export interface Consultation extends ConsultationRow {
  draftId: string;
  draftName: string;
  /** Whether professors may still answer. */
  isOpen: boolean;
}

export interface Shown {
  problem: Problem;
  timetable: Timetable;
}

/** A round is the time from one published version to the next, and has the earlier one's number. */
export async function currentRound({ tx, term }: TermAccess): Promise<number> {
  const [{ latest }] = await tx
    .select({ latest: max(versions.number) })
    .from(versions)
    .where(eq(versions.termId, term.id));
  return latest ?? 0;
}

export function isOfRound(
  table: { termId: PgColumn; round: PgColumn },
  { term }: TermAccess,
  round: number,
): SQL | undefined {
  return and(eq(table.termId, term.id), eq(table.round, round));
}

export async function isOver({ tx, term }: TermAccess, deadline: string): Promise<boolean> {
  const { timeZone } = await departmentWithId(tx, term.departmentId);
  return collectionAt(new Date(), timeZone, { collection: 'open', deadline }) === 'closed';
}

/** None while its draft is deleted. */
export async function consultationIn(
  access: TermAccess,
  round: number,
): Promise<Consultation | undefined> {
  const rows = await access.tx
    .select({ row: consultations, draftId: drafts.id, draftName: drafts.name })
    .from(consultations)
    .innerJoin(drafts, and(eq(drafts.id, consultations.draftId), isLiveDraft))
    .where(isOfRound(consultations, access, round));
  if (rows.length === 0) return undefined;
  const [{ row, ...draft }] = rows;
  return { ...row, ...draft, isOpen: !row.isClosed && !(await isOver(access, row.deadline)) };
}

/** What the professors see: the timetable that was put to them, in the term as it is now. */
export async function proposalOf(
  { tx, term }: TermAccess,
  { timetable }: ConsultationRow,
): Promise<Shown> {
  const problem = await loadBookedProblem(tx, term);
  return { problem, timetable: await fitted(problem, timetable) };
}

export async function sheetsOf(
  context: Context,
  { term }: Pick<TermAccess, 'term'>,
  shown: Shown,
): Promise<Sheets> {
  return new Sheets(await reckon(context, term, 'view', shown));
}

/** The published version that a round starts from; the first round has none. */
export async function sheetsAtStartOf(
  context: Context,
  access: TermAccess,
  round: number,
): Promise<Sheets | undefined> {
  const version = await latestPublished(access.tx, access.term.id, round);
  return version && sheetsOf(context, access, version);
}
