import { badInput } from '@/domain/refusal';
import type { Context } from '../context';
import { actOnRequest, type ClassRequest, type StepInput } from './open-request';
import { takeStep } from './take-step';

/** The students' time is freed. The class stays in the host's term, where it may have other students. */
const ENDED: Partial<ClassRequest> = {
  offer: null,
  granted: null,
  hostTermId: null,
  classId: null,
  publishedTimes: [],
};

/** To decline a change to a granted request leaves what was granted. */
export function decline(context: Context, input: StepInput): Promise<void> {
  const { comment } = input;
  return actOnRequest(context, input, 'decline', (tx, open) => {
    if (!comment) throw badInput('requests.noReason');
    const { state, granted } = open.request;
    return takeStep(context, tx, open, {
      by: 'host',
      comment,
      ...(granted && state === 'asked'
        ? { kind: 'changeDeclined', changes: { state: 'accepted', wish: granted.wish } }
        : { kind: 'declined', changes: { ...ENDED, state: 'declined' } }),
    });
  });
}

export function withdraw(context: Context, input: StepInput): Promise<void> {
  return actOnRequest(context, input, 'withdraw', (tx, open) =>
    takeStep(context, tx, open, {
      kind: 'withdrawn',
      by: 'asker',
      changes: { ...ENDED, state: 'withdrawn' },
      comment: input.comment,
      details: open.request.granted ? [{ key: 'requests.classStays' }] : [],
    }),
  );
}
