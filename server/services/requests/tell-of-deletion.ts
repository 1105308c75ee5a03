import { and, eq, inArray, or } from 'drizzle-orm';
import { groupBy } from '@/domain/names';
import { requestsPath, titleOf } from '@/domain/requests/request';
import { announce } from '@/server/db/news';
import { classRequests } from '@/server/db/schema/class-requests';
import type { TermAccess } from '../access';
import type { Context } from '../context';
import { notify } from '../inbox/notify';
import { requestsWhere } from './open-request';

/** Before a term is deleted: each department that counts on it for a request gets one message. */
export async function tellOfDeletion(context: Context, { tx, term }: TermAccess): Promise<void> {
  const { termId, hostTermId, state } = classRequests;
  const standing = await requestsWhere(
    tx,
    and(
      or(eq(termId, term.id), eq(hostTermId, term.id)),
      inArray(state, ['asked', 'offered', 'accepted']),
    ),
  );
  const byOther = groupBy(standing, ({ asker, host }) =>
    asker.id === term.departmentId ? host.id : asker.id,
  );
  for (const [departmentId, theirs] of byOther) {
    const [{ asker, host }] = theirs;
    const department = (asker.id === departmentId ? host : asker).name;
    const subjects = theirs.map(({ request }) => titleOf(request.wish));
    await notify(context, tx, {
      departmentId,
      to: { roles: ['coordinator'] },
      event: `requests-lost/${term.id}/${new Date().toISOString()}`,
      subject: { key: 'requests.news.termDeleted', values: { department, term: term.name } },
      details: [{ key: 'requests.lostWithTerm', values: { subjects } }],
      path: requestsPath(departmentId),
    });
    await announce(tx, { topic: 'requests', departmentId });
  }
}
