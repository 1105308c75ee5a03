import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { emailSchema, labelSchema } from '@/domain/fields';
import { ROLES } from '@/domain/people';
import { links } from '@/server/db/schema/people';
import { departmentInput, found, requireRole } from '../access';
import { STANDS } from '../accounts/link-rights';
import { userWithEmail } from '../accounts/users';
import type { Context } from '../context';
import { type Delivery, postLetter } from '../mail/post-letter';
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

export function invite(
  context: Context,
  { departmentId, invitees, roles }: z.infer<typeof inviteInput>,
): Promise<Delivery[]> {
  const actor = requireRole(context, departmentId, 'coordinator');
  const department =
    actor.memberships.find((membership) => membership.departmentId === departmentId)
      ?.departmentName ?? '';
  const values = { department, sender: actor.name };
  return context.db.transaction(async (tx) => {
    const deliveries: Delivery[] = [];
    for (const [email, name] of new Map(invitees.map(({ email, name }) => [email, name]))) {
      // A new invitation replaces an earlier one, but must not lose the roles that it still offered.
      const earlier = and(eq(links.departmentId, departmentId), eq(links.email, email));
      const standing = await tx.select().from(links).where(and(earlier, STANDS));
      await tx.delete(links).where(earlier);
      const offered = [...new Set([...standing.flatMap((link) => link.roles), ...roles])];
      const user = await userWithEmail(tx, email);
      const locale = user?.locale ?? context.locale;
      deliveries.push(
        await postLetter(
          context,
          tx,
          {
            kind: 'invitation',
            departmentId,
            email,
            userId: user?.id,
            senderId: actor.id,
            locale,
            values,
          },
          {
            purpose: 'invitation',
            authority: 'coordinator',
            issuerId: actor.id,
            departmentId,
            email,
            name,
            roles: offered,
          },
        ),
      );
      await recordAboutPeople(tx, { departmentId, actor }, 'invited', { email });
    }
    return deliveries;
  });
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
