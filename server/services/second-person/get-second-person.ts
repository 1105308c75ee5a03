import { and, arrayOverlaps, eq } from 'drizzle-orm';
import type { Role } from '@/domain/people';
import type { Sentence } from '@/domain/sentence';
import type { Database } from '@/server/db/database';
import { memberships, users } from '@/server/db/schema/people';
import { secondPersonRules, signatories } from '@/server/db/schema/second-person';
import { type DepartmentInput, requireRole } from '../access';
import type { Context } from '../context';

export const SIGNING_ROLES: Role[] = ['coordinator', 'approver'];

/** Someone who may submit or approve. */
export interface Officer {
  userId: string;
  name: string;
  email: string;
  /** Otherwise whoever invited them could have made the account. */
  isProven: boolean;
  roles: Role[];
  isSignatory: boolean;
  vouchedById: string | null;
}

export interface SecondPerson {
  /** Null unless a second person is required. */
  since: Date | null;
  liftAskedById: string | null;
  officers: Officer[];
  /** What stands in the way of switching it on. */
  obstacle: Sentence | null;
}

function hasPair(officers: Officer[]): boolean {
  const holding = (role: Role): Officer[] => officers.filter(({ roles }) => roles.includes(role));
  return holding('coordinator').some((one) => holding('approver').some((other) => other !== one));
}

function obstacleAmong(officers: Officer[]): Sentence | null {
  if (!hasPair(officers)) return { key: 'refusals.noSecondPerson' };
  if (hasPair(officers.filter(({ isProven }) => isProven))) return null;
  const names = officers.filter(({ isProven }) => !isProven).map(({ name }) => name);
  return { key: 'refusals.secondPersonUnproven', values: { names } };
}

export async function secondPersonIn(tx: Database, departmentId: string): Promise<SecondPerson> {
  const rule = (
    await tx
      .select()
      .from(secondPersonRules)
      .where(eq(secondPersonRules.departmentId, departmentId))
  ).at(0);
  const rows = await tx
    .select({
      userId: users.id,
      name: users.name,
      email: users.email,
      provenBy: users.provenBy,
      roles: memberships.roles,
      isConfirmed: signatories.isConfirmed,
      vouchedById: signatories.vouchedById,
    })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .leftJoin(
      signatories,
      and(eq(signatories.departmentId, departmentId), eq(signatories.userId, users.id)),
    )
    .where(
      and(
        eq(memberships.departmentId, departmentId),
        arrayOverlaps(memberships.roles, SIGNING_ROLES),
      ),
    )
    .orderBy(users.name);
  // What someone asked for lapses when they leave office.
  const inOffice = (id: string | null = null): string | null =>
    rows.some(({ userId }) => userId === id) ? id : null;
  const officers = rows.map(({ provenBy, isConfirmed, vouchedById, ...officer }) => ({
    ...officer,
    isProven: provenBy !== null,
    isSignatory: isConfirmed === true,
    vouchedById: inOffice(vouchedById),
  }));
  return {
    since: rule?.since ?? null,
    liftAskedById: inOffice(rule?.liftAskedById),
    officers,
    obstacle: rule ? null : obstacleAmong(officers),
  };
}

export function getSecondPerson(
  context: Context,
  { departmentId }: DepartmentInput,
): Promise<SecondPerson> {
  requireRole(context, departmentId, ...SIGNING_ROLES);
  return secondPersonIn(context.db, departmentId);
}
