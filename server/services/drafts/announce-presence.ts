import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { announce } from '@/server/db/news';
import { readTerm } from '../access';
import type { Context } from '../context';
import { draftInput, findDraft } from './open-draft';

export const presenceInput = draftInput.extend({
  tabId: z.uuid(),
  lessonId: idSchema.nullable(),
  isLeaving: z.boolean().default(false),
});

/** Nothing is stored: open editors repeat this now and then, and forget those that fall silent. */
export async function announcePresence(
  context: Context,
  { termId, ...presence }: z.infer<typeof presenceInput>,
): Promise<void> {
  const { term, actor } = await readTerm(context, termId, ['coordinator'], async (access) => {
    await findDraft(access, presence.draftId);
    return access;
  });
  await announce(context.db, {
    topic: 'presence',
    departmentId: term.departmentId,
    termId,
    presence: { ...presence, name: actor.name },
  });
}
