import { and, eq, inArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Actor } from '@/domain/people';
import { badInput } from '@/domain/refusal';
import type { Database } from '@/server/db/database';
import { outbox } from '@/server/db/schema/outbox';
import { conflict, departmentInput, notFound, requireRole } from '../access';
import { requireWithinReach } from '../accounts/link-rights';
import { type Link, lockStandingLink, mintToken } from '../accounts/links';
import type { Context } from '../context';
import { recordAboutPeople } from '../people/record-people';
import { changeLetters, type Letter } from './post-letter';

export const lettersInput = departmentInput.extend({
  letterIds: z.array(z.uuid()).min(1).max(1000),
});

type LettersInput = z.infer<typeof lettersInput>;

export interface CopiedLink {
  letterId: string;
  path: string;
}

async function lettersOf(
  tx: Database,
  { departmentId, letterIds }: LettersInput,
): Promise<Letter[]> {
  const letters = await tx
    .select()
    .from(outbox)
    .where(and(eq(outbox.departmentId, departmentId), inArray(outbox.id, letterIds)))
    .orderBy(outbox.email, outbox.id);
  if (letters.length < new Set(letterIds).size) throw notFound();
  return letters;
}

async function linkOf(tx: Database, { linkId, email }: Letter): Promise<Link> {
  const link = await lockStandingLink(tx, linkId);
  if (!link) throw conflict('refusals.letterOutdated', { email });
  return link;
}

/** Sends them now, whatever became of them before. */
export function sendAgain(context: Context, input: LettersInput): Promise<void> {
  requireRole(context, input.departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const letters = await lettersOf(tx, input);
    if (!context.mailer) throw badInput('refusals.mailTurnedOff');
    for (const letter of letters) if (!letter.path) await linkOf(tx, letter);
    await changeLetters(tx, inArray(outbox.id, input.letterIds), {
      state: 'waiting',
      cause: null,
      attempts: 0,
      dueAt: sql`now()`,
    });
  });
}

/** The new token replaces any that was mailed. It has been seen, so it proves no address. */
async function revealLink(
  tx: Database,
  actor: Actor,
  departmentId: string,
  letter: Letter,
): Promise<string> {
  const link = await linkOf(tx, letter);
  const { email } = letter;
  if (link.purpose === 'password-reset') await requireWithinReach(tx, actor, email);
  await recordAboutPeople(tx, { departmentId, actor }, 'linkCopied', { email });
  return mintToken(tx, link, { isMailed: false, issuerId: actor.id });
}

/** Stops sending them, and hands over their links. */
export function copyInstead(context: Context, input: LettersInput): Promise<CopiedLink[]> {
  const actor = requireRole(context, input.departmentId, 'coordinator');
  return context.db.transaction(async (tx) => {
    const copied: CopiedLink[] = [];
    for (const letter of await lettersOf(tx, input))
      copied.push({
        letterId: letter.id,
        path: letter.path ?? (await revealLink(tx, actor, input.departmentId, letter)),
      });
    await changeLetters(tx, inArray(outbox.id, input.letterIds), { state: 'copied', cause: null });
    return copied;
  });
}
