import { eq } from 'drizzle-orm';
import { titleOf } from '@/domain/requests/request';
import type { Database } from '@/server/db/database';
import { classRequests, requestSteps } from '@/server/db/schema/class-requests';
import type { Person } from '../privacy/find-person';

/** For the download of a person's data. Erasure needs nothing: the steps stay, as nobody's. */
export async function requestStepsOf(tx: Database, { user }: Person): Promise<object[]> {
  if (!user) return [];
  const { kind, comment, at, userId, requestId } = requestSteps;
  const rows = await tx
    .select({ wish: classRequests.wish, step: kind, comment, at })
    .from(requestSteps)
    .innerJoin(classRequests, eq(classRequests.id, requestId))
    .where(eq(userId, user.id))
    .orderBy(at);
  return rows.map(({ wish, ...step }) => ({ request: titleOf(wish), ...step }));
}
