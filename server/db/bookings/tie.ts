import type { Bookable } from '@/domain/booking';
import type { Source } from '@/domain/sharing/footprint';
import type { Database } from '../database';
import type { Term } from '../term-store';

/** What a term has in common with one term of another department. */
export interface Tie {
  otherTermId: string;
  of: Bookable;
  /** What it is there: the same kind of thing, or a class that these students attend. */
  source: Source;
  pairs: [here: string, there: string][];
}

/** It runs whenever a term is loaded to be scored, so it is quick, and its ties come in a steady order. */
export type TieFinder = (tx: Database, term: Term) => Promise<Tie[]>;
