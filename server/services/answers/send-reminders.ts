import { conflict, type TermInput, writeTerm } from '../access';
import { userWithEmail } from '../accounts/users';
import type { Context } from '../context';
import { tellOfCollection } from '../inbox/tell-of-collection';
import { type Delivery, postLetter } from '../mail/post-letter';
import { record } from '../record';
import { overviewOf } from './answers-overview';
import { collectionOf, markSheet } from './open-sheet';

/** Reminds those who have an account and have not submitted: in their inbox, and by mail unless it is off. */
export function sendReminders(context: Context, { termId }: TermInput): Promise<Delivery[]> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term, actor } = access;
    if ((await collectionOf(access)) !== 'open') throw conflict('refusals.collectionClosed');
    const { respondents } = await overviewOf(access, context.locale);
    // The mail is the coordinator's own letter below, which she can follow and copy.
    await tellOfCollection({ actor }, tx, term, 'reminder');
    const deliveries: Delivery[] = [];
    for (const { id, email: address, account, status } of respondents) {
      if (account !== 'member' || status === 'submitted') continue;
      const user = await userWithEmail(tx, address);
      if (!user) continue;
      if (context.mailer) await markSheet(access, id, { remindedAt: new Date() });
      const { id: userId, email, locale } = user;
      if (context.mailer && !user.wantsMail) {
        deliveries.push({ email, path: null, isInboxOnly: true });
        continue;
      }
      const deadline = term.deadline
        ? new Date(term.deadline).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' })
        : 'none';
      const values = { term: term.name, sender: actor.name, deadline };
      const { departmentId } = term;
      deliveries.push(
        await postLetter(
          context,
          tx,
          { kind: 'reminder', departmentId, email, userId, senderId: actor.id, locale, values },
          `/terms/${termId}/my-answers`,
        ),
      );
    }
    if (context.mailer && deliveries.length > 0)
      await record(access, 'answers', 'reminded', { count: deliveries.length });
    return deliveries;
  });
}
