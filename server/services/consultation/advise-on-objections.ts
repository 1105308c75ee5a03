import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Proposal, WhyNotPlan } from '@/domain/editing';
import { objections } from '@/server/db/schema/consultations';
import { readTerm } from '../access';
import { askerIn } from '../asker';
import type { Context } from '../context';
import type { Advice } from '../drafts/advise';
import { draftInput, type DraftInput, findDraft, openDraft } from '../drafts/open-draft';
import { findObjection, type Objection, objectionsOn } from './list-objections';
import { currentRound, sheetsOf } from './round';

export const planInput = draftInput.extend({ objectionId: z.uuid() });

export interface PricedObjection extends Objection {
  /** The bare edit that meets it best. Null if there is none, or it is met already. */
  price: Omit<Proposal, 'placements'> | null;
}

/** Those that wait for the coordinator in a draft: the open ones, and any that was applied and is not met there. */
export async function priceObjections(
  context: Context,
  { termId, draftId }: DraftInput,
): Promise<PricedObjection[]> {
  const found = await readTerm(context, termId, ['coordinator'], async (access) => {
    await findDraft(access, draftId);
    // Most terms have none, and then this costs the editor next to nothing.
    if ((await access.tx.$count(objections, eq(objections.termId, termId))) === 0) return undefined;
    const opened = await openDraft(access, draftId);
    const sheets = await sheetsOf(context, access, opened);
    return { opened, all: await objectionsOn(access, sheets, await currentRound(access)) };
  });
  if (!found) return [];
  const { opened, all } = found;
  const waiting = all.filter(
    ({ state, isMet }) => state === 'open' || (state === 'applied' && !isMet),
  );
  const unmet = waiting.filter(({ ask, isMet }) => !isMet && ask.kind !== 'comment');
  const askings = unmet.map(({ professorId, ask }) => ({ professorId, ask }));
  const prices =
    unmet.length > 0
      ? await context.assistant.ask('priceObjections', opened, askings, askerIn(context, opened))
      : [];
  return waiting.map((objection) => ({
    ...objection,
    price: prices[unmet.indexOf(objection)] ?? null,
  }));
}

export async function planForObjection(
  context: Context,
  { termId, draftId, objectionId }: z.infer<typeof planInput>,
): Promise<Advice<WhyNotPlan>> {
  const [opened, { professorId, ask }] = await readTerm(
    context,
    termId,
    ['coordinator'],
    async (access) =>
      [await openDraft(access, draftId), await findObjection(access, objectionId)] as const,
  );
  const asker = askerIn(context, opened);
  return {
    revision: opened.draft.revision,
    answer: await context.assistant.ask('meetObjection', opened, { professorId, ask }, asker),
  };
}
