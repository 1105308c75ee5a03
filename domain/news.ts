import type { Presence } from './editing';
import type { Role } from './people';

/** Who hears of each kind of change in a department. */
export const AUDIENCES = {
  terms: ['professor', 'coordinator', 'approver'],
  setup: ['coordinator'],
  answers: ['coordinator'],
  runs: ['coordinator'],
  experiments: ['coordinator'],
  drafts: ['coordinator'],
  presence: ['coordinator'],
  reviews: ['coordinator', 'approver'],
  people: ['coordinator'],
  sharing: ['coordinator'],
  requests: ['coordinator'],
  consultation: ['professor', 'coordinator', 'approver'],
} as const satisfies Record<string, Role[]>;

export type Topic = keyof typeof AUDIENCES;

/** Says only that something changed. A browser that cares asks for it, and is checked then. */
export interface News {
  topic: Topic;
  departmentId: string;
  termId?: string;
  /** The one piece of news that is not stored anywhere to be asked for. */
  presence?: Presence;
}

/** Something came into, or was read in, one person's inbox. Only their browsers hear it. */
export interface InboxNews {
  topic: 'inbox';
  userId: string;
}
