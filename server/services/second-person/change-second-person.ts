import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Actor } from '@/domain/people';
import type { Sentence } from '@/domain/sentence';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { departments } from '@/server/db/schema/people';
import { secondPersonRules, signatories } from '@/server/db/schema/second-person';
import { terms } from '@/server/db/schema/terms';
import { versions } from '@/server/db/schema/versions';
import { conflict, departmentInput, type DepartmentInput, found, requireRole } from '../access';
import type { Context } from '../context';
import { audit, type Deed } from '../record';
import { hasEnoughApproval } from './check-approval';
import { type SecondPerson, secondPersonIn, SIGNING_ROLES } from './get-second-person';

export const setSecondPersonInput = departmentInput.extend({ isRequired: z.boolean() });
export const vouchInput = departmentInput.extend({ userId: z.uuid() });

interface Sitting extends DepartmentInput {
  tx: Database;
  actor: Actor;
  state: SecondPerson;
}

/** Holds the department's row, as a change of roles does, so that they take turns. */
function inSitting(
  context: Context,
  departmentId: string,
  decide: (sitting: Sitting) => Promise<void>,
): Promise<void> {
  const actor = requireRole(context, departmentId, ...SIGNING_ROLES);
  return context.db.transaction(async (tx) => {
    await tx
      .select()
      .from(departments)
      .where(eq(departments.id, departmentId))
      .for('no key update');
    await decide({ tx, actor, departmentId, state: await secondPersonIn(tx, departmentId) });
  });
}

async function recordDecision(
  { tx, ...deed }: Deed & { tx: Database },
  action: string,
  values?: Sentence['values'],
): Promise<void> {
  await audit(tx, deed, action, values);
  await announce(tx, { topic: 'terms', departmentId: deed.departmentId });
}

function requireSignatory({ state, actor }: Sitting): void {
  if (!state.officers.some(({ userId, isSignatory }) => isSignatory && userId === actor.id))
    throw conflict('refusals.notSignatory');
}

/** What was approved by one person alone, and is not yet published, waits for approval again. */
async function reopenApprovals({ tx, departmentId }: Sitting): Promise<void> {
  const approved = await tx
    .select({ id: versions.id, submittedById: versions.submittedById })
    .from(versions)
    .innerJoin(terms, eq(terms.id, versions.termId))
    .where(and(eq(terms.departmentId, departmentId), eq(versions.status, 'approved')));
  for (const version of approved)
    if (!(await hasEnoughApproval(tx, departmentId, version)))
      await tx
        .update(versions)
        .set({ status: 'submitted', selfApproved: false })
        .where(and(eq(versions.id, version.id), eq(versions.status, 'approved')));
}

async function switchOn(sitting: Sitting): Promise<void> {
  const { tx, departmentId, state } = sitting;
  if (state.obstacle) throw conflict(state.obstacle.key, state.obstacle.values);
  const proven = state.officers.filter(({ isProven }) => isProven);
  await tx.insert(secondPersonRules).values({ departmentId });
  await tx
    .insert(signatories)
    .values(proven.map(({ userId }) => ({ departmentId, userId, isConfirmed: true })));
  await reopenApprovals(sitting);
  await recordDecision(sitting, 'secondPersonRequired');
}

async function setLiftAsker(sitting: Sitting, liftAskedById: string | null): Promise<void> {
  await sitting.tx
    .update(secondPersonRules)
    .set({ liftAskedById })
    .where(eq(secondPersonRules.departmentId, sitting.departmentId));
  await recordDecision(sitting, liftAskedById ? 'secondPersonLiftAsked' : 'secondPersonKept');
}

/** With no actor, it is the installation's operator: the way out when a second person has left. */
export async function liftSecondPerson(tx: Database, deed: Deed): Promise<boolean> {
  const lifted = await tx
    .delete(secondPersonRules)
    .where(eq(secondPersonRules.departmentId, deed.departmentId))
    .returning();
  if (lifted.length > 0) await recordDecision({ ...deed, tx }, 'secondPersonLifted');
  return lifted.length > 0;
}

/** One person switches it on, or turns down a request to switch it off. Switching it off takes two. */
export function setSecondPerson(
  context: Context,
  { departmentId, isRequired }: z.infer<typeof setSecondPersonInput>,
): Promise<void> {
  return inSitting(context, departmentId, async (sitting) => {
    const { since, liftAskedById } = sitting.state;
    if (!since) return isRequired ? switchOn(sitting) : undefined;
    if (isRequired) return liftAskedById ? setLiftAsker(sitting, null) : undefined;
    requireSignatory(sitting);
    if (!liftAskedById) await setLiftAsker(sitting, sitting.actor.id);
    else if (liftAskedById !== sitting.actor.id) await liftSecondPerson(sitting.tx, sitting);
  });
}

/** The second signatory to vouch for a newcomer makes them one. */
export function vouch(
  context: Context,
  { departmentId, userId }: z.infer<typeof vouchInput>,
): Promise<void> {
  return inSitting(context, departmentId, async (sitting) => {
    const { tx, actor, state } = sitting;
    const { name, isSignatory, vouchedById } = found(
      state.officers.filter((officer) => officer.userId === userId),
    );
    requireSignatory(sitting);
    if (isSignatory || vouchedById === actor.id) return;
    const standing = { isConfirmed: vouchedById !== null, vouchedById: actor.id };
    await tx
      .insert(signatories)
      .values({ departmentId, userId, ...standing })
      .onConflictDoUpdate({
        target: [signatories.departmentId, signatories.userId],
        set: standing,
      });
    await recordDecision(sitting, standing.isConfirmed ? 'signatoryConfirmed' : 'vouched', {
      name,
    });
  });
}
