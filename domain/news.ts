import type { Role } from './people';

/** Who hears of each kind of change in a department. */
export const AUDIENCES = {
  terms: ['professor', 'coordinator', 'approver'],
  setup: ['coordinator'],
  runs: ['coordinator'],
} as const satisfies Record<string, Role[]>;

export type Topic = keyof typeof AUDIENCES;

/** Says only that something changed. A browser that cares asks for it, and is checked then. */
export interface News {
  topic: Topic;
  departmentId: string;
  termId?: string;
}
