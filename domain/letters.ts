export const LETTER_STATES = [
  'waiting',
  'retrying',
  'sent',
  'failed',
  /** A coordinator took its link, to pass on by hand. */
  'copied',
  /** Its link was used or withdrawn before it could leave. */
  'cancelled',
] as const;

export type LetterState = (typeof LETTER_STATES)[number];

/** The states of a letter that is still to be sent. */
export const QUEUED: LetterState[] = ['waiting', 'retrying'];
