import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { z } from 'zod';
import { namesOf } from '@/domain/names';
import { isRefusal } from '@/domain/refusal';
import type { Venue, Wish } from '@/domain/requests/request';
import { describeTimes } from '@/domain/requests/words';
import type { Database } from '@/server/db/database';
import { updateTerm } from '@/server/db/term-store';
import { parseEdited } from '@/server/solver/problem/parse-problem';
import { conflict, requireActor } from '../access';
import type { Context } from '../context';
import { announceInTerm, record } from '../record';
import { followClass } from './follow-published';
import { actOnRequest, type OpenRequest, stepInput, type StepInput } from './open-request';
import { openHostTerm, planGrant, venueInput } from './plan-grant';
import { takeStep } from './take-step';

export const acceptInput = stepInput.extend({ venue: venueInput });

interface Agreement {
  kind: 'accepted' | 'agreed';
  venue: Venue;
  wish: Wish;
  comment: string;
}

/** Makes the request a class in the host's term. */
async function grant(
  context: Context,
  tx: Database,
  open: OpenRequest,
  { kind, venue, wish, comment }: Agreement,
): Promise<void> {
  const hostTerm = await openHostTerm(tx, open, venue);
  const { term, problem: before } = hostTerm;
  const { problem, classId, grant: granted } = planGrant(context, open, hostTerm, venue, wish);
  const after = await parseEdited(before, problem, letOthersRun);
  await updateTerm(tx, term.id, before, after);
  const access = { tx, term, actor: requireActor(context) };
  const name = namesOf(after).classes.get(classId) ?? '';
  await record(access, 'setup', 'classGranted', { name, department: open.asker.name });
  await announceInTerm(access, 'terms');
  const accepted = await takeStep(context, tx, open, {
    kind,
    by: kind === 'accepted' ? 'host' : 'asker',
    changes: { state: 'accepted', wish, offer: null, granted, hostTermId: term.id, classId },
    comment,
    details: [describeTimes('agreed', wish.times)],
  });
  // A class that the students join may be published already.
  await followClass(context, tx, accepted);
}

export function accept(context: Context, input: z.infer<typeof acceptInput>): Promise<void> {
  const { venue, comment } = input;
  return actOnRequest(context, input, 'accept', (tx, open) =>
    grant(context, tx, open, { kind: 'accepted', venue, comment, wish: open.request.wish }),
  );
}

/** The asker takes the host's offer. In making it, the host has already said where the class goes. */
export function agree(context: Context, input: StepInput): Promise<void> {
  return actOnRequest(context, input, 'agree', async (tx, open) => {
    const { offer, wish } = open.request;
    if (!offer) throw conflict('requests.changedMeanwhile');
    const agreement = { venue: offer, wish: { ...wish, times: offer.times } };
    try {
      await grant(context, tx, open, { ...agreement, kind: 'agreed', comment: input.comment });
    } catch (error) {
      // The cause is in the host's set-up, which the asker can neither see nor mend.
      if (!isRefusal(error) || error.reason !== 'bad-input') throw error;
      throw conflict('requests.offerLapsed', { department: open.host.name });
    }
  });
}
