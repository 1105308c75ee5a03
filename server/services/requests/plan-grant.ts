import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import type { Venue, Wish } from '@/domain/requests/request';
import { runTogether } from '@/domain/requests/times';
import { hasDates } from '@/domain/sharing/term-dates';
import { speaker } from '@/messages';
import type { Database } from '@/server/db/database';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { loadProblem, type Term } from '@/server/db/term-store';
import type { Context } from '../context';
import type { OpenRequest } from './open-request';
import { withClass } from './with-class';

export const venueInput = z.object({
  termId: z.uuid(),
  classId: idSchema.nullable().default(null),
});

export interface HostTerm {
  term: Term;
  problem: Problem;
}

/** Holds the term's row, as every write to a term does. It is always taken before the request's. */
export async function openHostTerm(
  tx: Database,
  { host, term: asking }: OpenRequest,
  { termId }: Venue,
): Promise<HostTerm> {
  const rows = await tx
    .select()
    .from(terms)
    .where(and(eq(terms.id, termId), eq(terms.departmentId, host.id), isLiveTerm))
    .for('no key update');
  const term = rows.at(0);
  if (!term) throw badInput('requests.termGone');
  const undated = [term, asking].find((one) => !hasDates(one));
  if (undated) throw badInput('requests.noDates', { term: undated.name });
  if (!runTogether(term, asking))
    throw badInput('requests.otherDates', { term: term.name, asking: asking.name });
  return { term, problem: await loadProblem(tx, term) };
}

/** The host's term as it would be with the class. Refuses a wish that cannot be met there. */
export function planGrant(
  { locale }: Context,
  { request, asker }: OpenRequest,
  { term, problem }: HostTerm,
  { classId }: Venue,
  wish: Wish,
): ReturnType<typeof withClass> {
  const department = asker.name;
  const isSameClass = request.hostTermId === term.id && request.classId === classId;
  return withClass(problem, {
    wish,
    department,
    classId,
    termId: request.termId,
    earlier: isSameClass ? request.granted : null,
    note: speaker(locale)({ key: 'requests.ruleNote', values: { department } }),
  });
}
