import { and, eq } from 'drizzle-orm';
import type { BookedTime, WeeklyTime } from '@/domain/booking';
import { quote } from '@/domain/inbox';
import { requestsPath, type Side, type StepKind, titleOf } from '@/domain/requests/request';
import type { Sentence } from '@/domain/sentence';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { classRequests, requestSteps } from '@/server/db/schema/class-requests';
import { conflict, requireActor } from '../access';
import type { Context } from '../context';
import { notify } from '../inbox/notify';
import { audit } from '../record';
import type { ClassRequest, OpenRequest } from './open-request';

interface Step {
  kind: StepKind;
  by: Side;
  changes?: Partial<ClassRequest>;
  comment?: string;
  times?: (WeeklyTime | BookedTime)[];
  /** Lines for the other side's message. */
  details?: Sentence[];
}

/**
 * The end of every change to a request: its history, the audit trail, and word to the other side.
 * Of two steps from one revision, the second is refused.
 */
export async function takeStep(
  context: Context,
  tx: Database,
  open: OpenRequest,
  { kind, by, changes, comment = '', times = [], details = [] }: Step,
): Promise<OpenRequest> {
  const actor = requireActor(context);
  const { id, revision: seen } = open.request;
  const revision = seen + 1;
  const changed = await tx
    .update(classRequests)
    .set({ ...changes, revision })
    .where(and(eq(classRequests.id, id), eq(classRequests.revision, seen)))
    .returning();
  if (changed.length === 0) throw conflict('requests.changedMeanwhile');
  const [request] = changed;
  await tx
    .insert(requestSteps)
    .values({ requestId: id, revision, kind, comment, times, userId: actor.id });

  const [own, other] = by === 'asker' ? [open.asker, open.host] : [open.host, open.asker];
  const subject = titleOf(request.wish);
  const termName = by === 'asker' ? open.term.name : undefined;
  await audit(tx, { departmentId: own.id, actor, termName }, 'requestStep', {
    kind,
    subject,
    department: other.name,
  });
  await notify(context, tx, {
    departmentId: other.id,
    termId: by === 'host' ? open.term.id : undefined,
    to: { roles: ['coordinator'] },
    event: `request/${id}/${revision}`,
    subject: {
      key: `requests.news.${kind}`,
      values: { subject, department: own.name, term: open.term.name },
    },
    details: comment ? [...details, quote(comment)] : details,
    path: requestsPath(other.id),
    aboutId: comment ? actor.id : null,
  });
  for (const { id: departmentId } of [own, other])
    await announce(tx, { topic: 'requests', departmentId });
  return { ...open, request };
}
