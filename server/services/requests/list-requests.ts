import { and, eq, inArray, or } from 'drizzle-orm';
import type { BookedTime, WeeklyTime } from '@/domain/booking';
import { groupBy } from '@/domain/names';
import type { RequestState, Side, StepKind, Venue, Wish } from '@/domain/requests/request';
import type { Named } from '@/domain/timetable-view';
import { type Database, SNAPSHOT } from '@/server/db/database';
import { classRequests, requestSteps } from '@/server/db/schema/class-requests';
import { users } from '@/server/db/schema/people';
import { classes, subjects } from '@/server/db/schema/term-contents';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import type { Term } from '@/server/db/term-store';
import { type DepartmentInput, requireRole } from '../access';
import type { Context } from '../context';
import { requestsWhere } from './open-request';

export interface ListedStep {
  kind: StepKind;
  /** Null once that person has been erased. */
  name: string | null;
  comment: string;
  times: (WeeklyTime | BookedTime)[];
  at: Date;
}

export interface ListedRequest {
  id: string;
  revision: number;
  /** The caller's. */
  side: Side;
  other: Named;
  term: Pick<Term, 'id' | 'name' | 'startsOn' | 'endsOn'>;
  state: RequestState;
  wish: Wish;
  offeredTimes: WeeklyTime[] | null;
  /** What is in force, whatever has been asked or offered since. */
  granted: {
    times: WeeklyTime[];
    publishedTimes: BookedTime[];
    /** What the host has since deleted, if anything. */
    lost: 'term' | 'class' | null;
  } | null;
  /** For the host alone: where the class is, or was offered. */
  venue: (Venue & { className: string | null }) | null;
  steps: ListedStep[];
}

/** The requests whose host's term is still there, each with its class's name if that is too. */
async function classNamesOf(tx: Database, ids: string[]): Promise<Map<string, string | null>> {
  const rows = await tx
    .select({ id: classRequests.id, name: classes.name, subject: subjects.name })
    .from(classRequests)
    .innerJoin(terms, and(eq(terms.id, classRequests.hostTermId), isLiveTerm))
    .leftJoin(classes, and(eq(classes.termId, terms.id), eq(classes.id, classRequests.classId)))
    .leftJoin(subjects, and(eq(subjects.termId, terms.id), eq(subjects.id, classes.subjectId)))
    .where(inArray(classRequests.id, ids));
  return new Map(
    rows.map(({ id, name, subject }) => [id, subject && `${subject} ${name ?? ''}`.trim()]),
  );
}

async function stepsOf(tx: Database, ids: string[]): Promise<Map<string, ListedStep[]>> {
  const { requestId, revision, kind, comment, times, at, userId } = requestSteps;
  const rows = await tx
    .select({ requestId, step: { kind, comment, times, at }, name: users.name })
    .from(requestSteps)
    .leftJoin(users, eq(users.id, userId))
    .where(inArray(requestId, ids))
    .orderBy(revision);
  return new Map(
    [...groupBy(rows, (row) => row.requestId)].map(([id, own]) => [
      id,
      own.map(({ step, name }) => ({ ...step, name })),
    ]),
  );
}

/** All that a department has asked and been asked, newest first. */
export function listRequests(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<ListedRequest[]> {
  requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const found = await requestsWhere(
      tx,
      or(eq(terms.departmentId, departmentId), eq(classRequests.hostId, departmentId)),
    );
    const ids = found.map(({ request }) => request.id);
    const [classNames, steps] = [await classNamesOf(tx, ids), await stepsOf(tx, ids)];
    return found.map(({ request, term, asker, host }): ListedRequest => {
      const { id, revision, state, wish, offer, granted, hostTermId, classId } = request;
      const side = host.id === departmentId ? 'host' : 'asker';
      const other = side === 'host' ? asker : host;
      const className = classNames.get(id) ?? null;
      const lost = classNames.has(id) ? (className === null ? 'class' : null) : 'term';
      const given = hostTermId && !lost ? { termId: hostTermId, classId } : null;
      const venue = given ?? (offer && { termId: offer.termId, classId: offer.classId });
      return {
        id,
        revision,
        side,
        state,
        wish,
        other: { id: other.id, name: other.name },
        term: { id: term.id, name: term.name, startsOn: term.startsOn, endsOn: term.endsOn },
        offeredTimes: offer?.times ?? null,
        granted: granted && {
          times: granted.wish.times,
          publishedTimes: lost === 'term' ? [] : request.publishedTimes,
          lost,
        },
        venue: side === 'host' && venue ? { ...venue, className } : null,
        steps: steps.get(id) ?? [],
      };
    });
  }, SNAPSHOT);
}
