import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { emailSchema, labelSchema } from '@/domain/fields';
import { ROLES } from '@/domain/people';
import { links } from '@/server/db/schema/people';
import { departmentInput, found, requireRole } from '../access';
import { issueLink } from '../accounts/links';
import type { Context } from '../context';
import { recordAboutPeople } from './record-people';

export const rolesSchema = z
  .array(z.enum(ROLES))
  .transform((roles) => ROLES.filter((role) => roles.includes(role)));

export const inviteInput = departmentInput.extend({
  invitees: z
    .array(z.object({ email: emailSchema, name: labelSchema.default('') }))
    .min(1)
    .max(500),
  roles: rolesSchema.pipe(z.array(z.enum(ROLES)).min(1)),
});

export const revokeInvitationInput = departmentInput.extend({ invitationId: z.uuid() });

/** A link on its way to someone. It has a path when it was not mailed, for the coordinator to pass on. */
export interface Delivery {
  email: string;
  path: string | null;
}

export async function invite(
  context: Context,
  { departmentId, invitees, roles }: z.infer<typeof inviteInput>,
): Promise<Delivery[]> {
  const actor = requireRole(context, departmentId, 'coordinator');
  const paths = new Map<string, string>();
  await context.db.transaction(async (tx) => {
    for (const { email, name } of invitees) {
      // A new invitation replaces an earlier one, but must not lose the roles that it offered.
      const earlier = await tx
        .delete(links)
        .where(and(eq(links.departmentId, departmentId), eq(links.email, email)))
        .returning();
      const offered = [...new Set([...earlier.flatMap((link) => link.roles), ...roles])];
      paths.set(
        email,
        await issueLink(tx, { purpose: 'invitation', departmentId, email, name, roles: offered }),
      );
      await recordAboutPeople(tx, { departmentId, actor }, 'invited', { email });
    }
  });
  const department =
    actor.memberships.find((membership) => membership.departmentId === departmentId)
      ?.departmentName ?? '';
  return Promise.all(
    [...paths].map(async ([email, path]) => {
      const isMailed = await context.mailer?.send({
        to: email,
        locale: context.locale,
        kind: 'invitation',
        path,
        values: { department, sender: actor.name },
      });
      return { email, path: isMailed ? null : path };
    }),
  );
}

export function revokeInvitation(
  context: Context,
  { departmentId, invitationId }: z.infer<typeof revokeInvitationInput>,
): Promise<void> {
  const actor = requireRole(context, departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const { email } = found(
      await tx
        .delete(links)
        .where(and(eq(links.departmentId, departmentId), eq(links.id, invitationId)))
        .returning(),
    );
    await recordAboutPeople(tx, { departmentId, actor }, 'invitationRevoked', {
      email: email ?? '',
    });
  });
}
