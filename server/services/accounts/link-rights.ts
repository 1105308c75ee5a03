import { and, eq, not, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import { links, users } from '@/server/db/schema/people';
import { conflict } from '../access';
import { isSignatoryAnywhere } from '../second-person/signatories';

// Conditions in SQL, so that the one statement that uses a link up also checks the right behind it.

type Value = SQLWrapper | string;

function coordinates(userId: Value, departmentId: SQLWrapper): SQL {
  return sql`exists (select from memberships own where own.user_id = ${userId}
    and own.department_id = ${departmentId} and 'coordinator' = any(own.roles))`;
}

/** Whether the account with this address opens nothing that is closed to this coordinator, such as a second signature. */
function reaches(coordinatorId: Value, email: Value): SQL {
  return sql`not exists (select from users target where target.email = ${email} and (
    target.is_admin and not exists (select from users own where own.id = ${coordinatorId} and own.is_admin)
    or exists (select from signatories signing where signing.user_id = target.id)
    or exists (select from memberships held where held.user_id = target.id
      and not ${coordinates(coordinatorId, sql`held.department_id`)})))`;
}

const ISSUER_COORDINATES_RECIPIENT = sql`exists (
  select from users target join memberships held on held.user_id = target.id
  where target.email = ${links.email} and ${coordinates(links.issuerId, sql`held.department_id`)})`;

/** Of a link: it has not expired, and whoever made it could make it again now. */
export const STANDS = sql`(${links.expiresAt} > now() and (${links.authority} <> 'coordinator' or
  case ${links.purpose}
    when 'invitation' then ${coordinates(links.issuerId, links.departmentId)}
    else ${ISSUER_COORDINATES_RECIPIENT} and (${links.isMailed} or ${links.tokenHash} is null
      or ${reaches(links.issuerId, links.email)})
  end))`;

/** Whoever holds a password link holds the account, so a coordinator sees one only within their own reach. */
export async function requireWithinReach(tx: Database, actor: Actor, email: string): Promise<void> {
  const beyond = (
    await tx
      .select({ id: users.id, name: users.name })
      .from(users)
      .where(and(eq(users.email, email), not(sql`(${reaches(actor.id, email)})`)))
  ).at(0);
  if (!beyond) return;
  const isSignatory = await isSignatoryAnywhere(tx, beyond.id);
  throw conflict(isSignatory ? 'refusals.resetOfSignatory' : 'refusals.resetBeyondReach', {
    name: beyond.name,
  });
}
