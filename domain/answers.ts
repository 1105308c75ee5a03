export const COLLECTION_STATES = ['not-opened', 'open', 'closed'] as const;
export type CollectionState = (typeof COLLECTION_STATES)[number];

export type AnswerStatus = 'none' | 'started' | 'submitted';

/** An open collection closes by itself once the deadline's day is over in the department. */
export function collectionAt(
  now: Date,
  timeZone: string,
  { collection, deadline }: { collection: CollectionState; deadline: string | null },
): CollectionState {
  const today = now.toLocaleDateString('sv', { timeZone });
  return collection === 'open' && deadline !== null && today > deadline ? 'closed' : collection;
}
