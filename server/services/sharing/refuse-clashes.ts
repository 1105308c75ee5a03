import type { Clash } from '@/server/solver/facts/clashes-elsewhere';
import { conflict, type TermAccess } from '../access';
import type { Version } from '../versions/open-version';
import { lockSharedTime, newClashes } from './find-clashes';

export function refuseClashes(key: string, clashes: Clash[]): void {
  if (clashes.length > 0)
    throw conflict(key, { first: clashes[0].sentence, more: clashes.length - 1 });
}

/** Of two departments that publish one room or professor at the same moment, the second is refused here. */
export async function claimSharedTime({ tx, term }: TermAccess, version: Version): Promise<void> {
  await lockSharedTime(tx);
  refuseClashes('refusals.takenMeanwhile', await newClashes(tx, term, version));
}
