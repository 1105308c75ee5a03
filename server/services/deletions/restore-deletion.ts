import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Sentence } from '@/domain/sentence';
import { itemsOf } from '@/domain/term-lists';
import type { Database } from '@/server/db/database';
import { deletions } from '@/server/db/schema/deletions';
import { drafts } from '@/server/db/schema/drafts';
import { terms } from '@/server/db/schema/terms';
import { conflict, found, requireActor, requireRole, writeTerm } from '../access';
import type { Context } from '../context';
import { record } from '../record';
import { editSetup } from '../setup/edit-setup';
import { isRecent } from './expiry';
import type { Deletion } from './keep-deletion';
import { putBack } from './put-back';
import { restoreAnswerSheets, restorePlacements } from './restore-rows';

export const restoreInput = z.object({ deletionId: z.uuid() });

/** Of two people who bring one thing back at once, the second finds it gone. */
async function take(tx: Database, deletionId: string): Promise<Deletion> {
  return found(await tx.delete(deletions).where(eq(deletions.id, deletionId)).returning());
}

/** Answers with how what came back differs from what was deleted. */
export async function restoreDeletion(
  context: Context,
  { deletionId }: z.infer<typeof restoreInput>,
): Promise<{ notes: Sentence[] }> {
  requireActor(context);
  const { kind, term } = found(
    await context.db
      .select({ kind: deletions.kind, term: terms })
      .from(deletions)
      .innerJoin(terms, eq(terms.id, deletions.termId))
      .where(and(eq(deletions.id, deletionId), isRecent(deletions.deletedAt))),
  );
  const actor = requireRole(context, term.departmentId, 'coordinator');
  const notes: Sentence[] = [];
  if (kind === 'terms')
    await context.db.transaction(async (tx) => {
      const { name } = await take(tx, deletionId);
      await tx.update(terms).set({ deletedAt: null }).where(eq(terms.id, term.id));
      await record({ tx, actor, term }, 'terms', 'restored', { name });
    });
  else if (term.deletedAt) throw conflict('deleted.termFirst', { name: term.name });
  else if (kind === 'drafts')
    await writeTerm(context, term.id, ['coordinator'], async (access) => {
      const { itemId, name } = await take(access.tx, deletionId);
      await access.tx.update(drafts).set({ deletedAt: null }).where(eq(drafts.id, itemId));
      await record(access, 'drafts', 'restored', { name });
    });
  else
    await editSetup(context, { termId: term.id, confirmed: true }, async (now, access) => {
      const { itemId, name, remains } = await take(access.tx, deletionId);
      if (!remains) throw new Error(`the deletion of ${kind} ${itemId} kept nothing`);
      const isBack = (problem: typeof now): boolean =>
        itemsOf(problem, kind).some(({ id }) => id === itemId);
      if (isBack(now)) throw conflict('deleted.alreadyBack');
      const { problem, notes: differences } = putBack(now, remains);
      if (!isBack(problem)) throw conflict('deleted.needsOthers', { kind });
      notes.push(...differences);
      return {
        problem,
        action: 'restored',
        values: { name },
        concernsProfessors: true,
        afterwards: async (): Promise<void> => {
          await restorePlacements(access, problem, remains.placements);
          await restoreAnswerSheets(access, remains.answerSheets);
        },
      };
    });
  return { notes };
}
