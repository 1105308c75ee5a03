import { and, desc, eq, type SQL } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { noteSchema } from '@/domain/fields';
import { type Action, ACTIONS, isOpenTo } from '@/domain/requests/request';
import type { Database } from '@/server/db/database';
import { classRequests } from '@/server/db/schema/class-requests';
import { departments } from '@/server/db/schema/people';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import type { Term } from '@/server/db/term-store';
import { conflict, departmentInput, found, requireRole } from '../access';
import type { Context } from '../context';
import type { Department } from '../departments/department-settings';

export type ClassRequest = typeof classRequests.$inferSelect;

/** `departmentId` is the caller's own, since one person may coordinate both sides. */
export const stepInput = departmentInput.extend({
  requestId: z.uuid(),
  revision: z.int().min(0),
  comment: noteSchema.trim().default(''),
});
export type StepInput = z.infer<typeof stepInput>;

export interface OpenRequest {
  request: ClassRequest;
  /** The asker's. */
  term: Term;
  asker: Department;
  host: Department;
}

const hosts = alias(departments, 'hosts');

/** Newest first. A request is out of sight while the asker's term is deleted. */
export function requestsWhere(tx: Database, condition: SQL | undefined): Promise<OpenRequest[]> {
  return tx
    .select({ request: classRequests, term: terms, asker: departments, host: hosts })
    .from(classRequests)
    .innerJoin(terms, eq(terms.id, classRequests.termId))
    .innerJoin(departments, eq(departments.id, terms.departmentId))
    .innerJoin(hosts, eq(hosts.id, classRequests.hostId))
    .where(and(isLiveTerm, condition))
    .orderBy(desc(classRequests.createdAt));
}

/** Authorises one side's action on the request as that side last saw it, in a transaction. */
export function actOnRequest(
  context: Context,
  { departmentId, requestId, revision }: StepInput,
  action: Action,
  act: (tx: Database, open: OpenRequest) => Promise<unknown>,
): Promise<void> {
  requireRole(context, departmentId, 'coordinator');
  const { side } = ACTIONS[action];
  const isTheirs = eq(side === 'host' ? classRequests.hostId : terms.departmentId, departmentId);
  return context.db.transaction(async (tx) => {
    const open = found(await requestsWhere(tx, and(eq(classRequests.id, requestId), isTheirs)));
    if (open.request.revision !== revision) throw conflict('requests.changedMeanwhile');
    const { state } = open.request;
    if (!isOpenTo(action, side, state)) throw conflict('requests.notNow', { state });
    await act(tx, open);
  });
}
