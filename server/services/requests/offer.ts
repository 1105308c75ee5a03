import type { z } from 'zod';
import { timesFilling } from '@/domain/requests/times';
import { describeTimes } from '@/domain/requests/words';
import type { Context } from '../context';
import { slotsInput } from './ask';
import { actOnRequest, stepInput } from './open-request';
import { openHostTerm, planGrant, venueInput } from './plan-grant';
import { takeStep } from './take-step';

/** The slots are of the host's own week. */
export const offerInput = stepInput.extend({ venue: venueInput, slots: slotsInput });

export function offer(context: Context, input: z.infer<typeof offerInput>): Promise<void> {
  const { venue, slots, comment } = input;
  return actOnRequest(context, input, 'offer', async (tx, open) => {
    const hostTerm = await openHostTerm(tx, open, venue);
    const times = timesFilling(hostTerm.problem.week, slots);
    // Tried now, so that nothing is offered that could not be given.
    planGrant(context, open, hostTerm, venue, { ...open.request.wish, times });
    await takeStep(context, tx, open, {
      kind: 'offered',
      by: 'host',
      changes: { state: 'offered', offer: { ...venue, times } },
      comment,
      times,
      details: [describeTimes('offered', times)],
    });
  });
}
