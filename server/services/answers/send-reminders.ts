import { conflict, readTerm, type TermInput, writeTerm } from '../access';
import type { Context } from '../context';
import type { Delivery } from '../people/invite';
import { record } from '../record';
import { overviewOf } from './answers-overview';
import { collectionOf, markSheet } from './open-sheet';

/** Reminds those who have an account and have not submitted. Mail goes out between the two transactions. */
export async function sendReminders(context: Context, { termId }: TermInput): Promise<Delivery[]> {
  const { term, actor, late } = await readTerm(context, termId, ['coordinator'], async (access) => {
    if ((await collectionOf(access)) !== 'open') throw conflict('refusals.collectionClosed');
    const { respondents } = await overviewOf(access, context.locale);
    return {
      ...access,
      late: respondents.filter(
        ({ account, status }) => account === 'member' && status !== 'submitted',
      ),
    };
  });
  const path = `/terms/${termId}/my-answers`;
  const results = await Promise.all(
    late.map(async ({ id, email, locale = context.locale }) => {
      const deadline = term.deadline
        ? new Date(term.deadline).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' })
        : 'none';
      const isMailed = await context.mailer?.send({
        to: email ?? '',
        locale,
        kind: 'reminder',
        path,
        values: { term: term.name, sender: actor.name, deadline },
      });
      return { id, email: email ?? '', path: isMailed ? null : path };
    }),
  );
  const mailed = results.filter((result) => result.path === null);
  if (mailed.length > 0) {
    await writeTerm(context, termId, ['coordinator'], async (access) => {
      for (const { id } of mailed) await markSheet(access, id, { remindedAt: new Date() });
      await record(access, 'answers', 'reminded', { count: mailed.length });
    });
  }
  return results.map(({ id, ...delivery }) => delivery);
}
