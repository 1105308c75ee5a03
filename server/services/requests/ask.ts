import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { hoursOf } from '@/domain/clock';
import { headcountSchema, hoursSchema, idSchema, labelSchema, nameSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { badInput, Refusal } from '@/domain/refusal';
import { type AskingSet, MOST_HOURS_ASKED, type Wish } from '@/domain/requests/request';
import { timesFilling } from '@/domain/requests/times';
import { describeTimes, describeWish } from '@/domain/requests/words';
import { hasDates } from '@/domain/sharing/term-dates';
import { leavesOf } from '@/domain/student-sets';
import { slotKey, slotSchema } from '@/domain/week';
import { classRequests } from '@/server/db/schema/class-requests';
import { terms } from '@/server/db/schema/terms';
import { loadProblem } from '@/server/db/term-store';
import { found, termInput, writeTerm } from '../access';
import type { Context } from '../context';
import { departmentWithId } from '../departments/department-settings';
import { actOnRequest, requestsWhere, stepInput } from './open-request';
import { takeStep } from './take-step';

const MOST_REQUESTS_A_TERM = 500;

export const slotsInput = z.array(slotSchema).max(LIMITS.days * LIMITS.periodsPerDay);

const wishInput = z.object({
  subject: nameSchema,
  code: labelSchema.default(''),
  hours: hoursSchema.positive().max(MOST_HOURS_ASKED),
  seats: headcountSchema.min(1),
  studentSetIds: z.array(idSchema).max(LIMITS.details),
  /** Of the asker's own week. */
  slots: slotsInput,
});

export const askInput = termInput.extend({
  hostId: z.uuid(),
  wish: wishInput,
  comment: stepInput.shape.comment,
});
export const changeInput = stepInput.extend({ wish: wishInput });

function setsWithLeaves({ studentSets }: Problem, ids: string[]): AskingSet[] {
  const leaves = leavesOf(studentSets);
  if (ids.length === 0) throw badInput('requests.noStudents');
  if (ids.some((id) => !leaves.has(id))) throw badInput('requests.studentsGone');
  const wanted = new Set(ids.flatMap((id) => [id, ...(leaves.get(id) ?? [])]));
  return studentSets
    .filter(({ id }) => wanted.has(id))
    .map(({ id, name, size }) => {
      const subsetIds = (leaves.get(id) ?? []).filter((leaf) => leaf !== id);
      return { id, name, size, subsetIds };
    });
}

function wishIn(problem: Problem, { slots, ...asked }: z.infer<typeof wishInput>): Wish {
  if (!hasDates(problem)) throw badInput('requests.noDates', { term: problem.name });
  const studentSetIds = [...new Set(asked.studentSetIds)];
  const studentSets = setsWithLeaves(problem, studentSetIds);
  const times = timesFilling(problem.week, slots);
  const periods = byId(problem.week.periods);
  const marked = [...new Map(slots.map((slot) => [slotKey(slot), slot])).values()]
    .flatMap(({ period }) => periods.get(period) ?? [])
    .reduce((sum, period) => sum + hoursOf(period), 0);
  if (marked < asked.hours) throw badInput('requests.tooFewTimes', { marked, hours: asked.hours });
  return { ...asked, studentSetIds, studentSets, times };
}

export function ask(
  context: Context,
  { termId, hostId, comment, ...input }: z.infer<typeof askInput>,
): Promise<{ requestId: string }> {
  return writeTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    if (hostId === term.departmentId) throw badInput('requests.ownDepartment');
    await departmentWithId(tx, hostId);
    if ((await tx.$count(classRequests, eq(classRequests.termId, termId))) >= MOST_REQUESTS_A_TERM)
      throw new Refusal('too-many', {
        key: 'requests.tooMany',
        values: { most: MOST_REQUESTS_A_TERM },
      });
    const wish = wishIn(await loadProblem(tx, term), input.wish);
    const [{ id }] = await tx.insert(classRequests).values({ termId, hostId, wish }).returning();
    const open = found(await requestsWhere(tx, eq(classRequests.id, id)));
    await takeStep(context, tx, open, {
      kind: 'asked',
      by: 'asker',
      comment,
      times: wish.times,
      details: [describeWish(wish), describeTimes('wanted', wish.times)],
    });
    return { requestId: id };
  });
}

/** Puts the request to the host again. What was granted before stands until the host answers. */
export function change(context: Context, input: z.infer<typeof changeInput>): Promise<void> {
  return actOnRequest(context, input, 'change', async (tx, open) => {
    const term = found(
      await tx.select().from(terms).where(eq(terms.id, open.term.id)).for('share'),
    );
    const wish = wishIn(await loadProblem(tx, term), input.wish);
    await takeStep(context, tx, open, {
      kind: 'changed',
      by: 'asker',
      changes: { state: 'asked', wish, offer: null },
      comment: input.comment,
      times: wish.times,
      details: [describeWish(wish), describeTimes('wanted', wish.times)],
    });
  });
}
