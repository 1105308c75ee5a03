import { z } from 'zod';
import type { Clash } from './merge';
import { isRefusal, Refusal } from './refusal';

const choiceSchema = z.object({
  path: z.array(z.string()),
  /** The other person's value as it was shown. If it has changed again, the choice is asked anew. */
  theirs: z.unknown().optional(),
  keep: z.enum(['mine', 'theirs']),
});

/** What any save may carry beside its own fields, so that it undoes nobody else's. */
export const mergingSchema = z.object({
  /** Those same fields as they were when the form was opened. Without it, the save replaces them. */
  base: z.record(z.string(), z.unknown()).optional(),
  /** The answers to the clashes of an earlier try. */
  choices: z.array(choiceSchema).max(10_000).optional(),
});

export type Choice = z.infer<typeof choiceSchema>;
export type Merging = z.infer<typeof mergingSchema>;

export interface AuthoredClash extends Clash {
  /** Who gave it their value, if that is known. */
  by?: string;
}

/** Nothing was saved: the caller is to choose, and send the save again. */
export class ClashRefusal extends Refusal {
  constructor(readonly clashes: AuthoredClash[]) {
    super('conflict', { key: 'clashes.refused' });
  }
}

export function clashesOf(error: unknown): AuthoredClash[] | undefined {
  return isRefusal(error) ? (error as Partial<ClashRefusal>).clashes : undefined;
}
