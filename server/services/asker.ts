import type { Asker, WorkProgress } from '@/server/pool/assistant';
import { requireActor } from './access';
import type { Context } from './context';

/** Work on a thread is shared out by department, and stops when its caller hangs up. */
export function askerIn(
  { actor, signal }: Context,
  { departmentId }: { departmentId: string },
): Asker {
  return { party: departmentId, userId: actor?.id, signal };
}

export function progressOfWork(context: Context): WorkProgress | null {
  return context.assistant.progressOf(requireActor(context).id);
}
