import type { Database } from '../database';
import type { Term } from '../term-store';
import { requestTies } from './request-ties';
import { sharedTies } from './shared-ties';
import type { Tie, TieFinder } from './tie';

/** Every way in which another department can take a term's time. */
const FINDERS: TieFinder[] = [sharedTies, requestTies];

export async function tiesOf(tx: Database, term: Term): Promise<Tie[]> {
  const ties: Tie[] = [];
  for (const find of FINDERS) ties.push(...(await find(tx, term)));
  return ties;
}
