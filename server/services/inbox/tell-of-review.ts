import { quote } from '@/domain/inbox';
import type { Role } from '@/domain/people';
import type { TermAccess } from '../access';
import type { Context } from '../context';
import { notify } from './notify';

/** Whose turn it is after each step. */
const READERS = {
  submitted: 'approver',
  approved: 'coordinator',
  returned: 'coordinator',
} as const satisfies Record<string, Role>;

export function tellOfReview(
  context: Context,
  { tx, term, actor }: TermAccess,
  step: keyof typeof READERS,
  version: { id: string; name: string },
  comment: string,
): Promise<void> {
  return notify(context, tx, {
    departmentId: term.departmentId,
    termId: term.id,
    to: { roles: [READERS[step]] },
    event: `${step}/${version.id}`,
    subject: {
      key: `news.${step}`,
      values: { term: term.name, name: version.name, sender: actor.name },
    },
    details: comment ? [quote(comment)] : [],
    path: `/terms/${term.id}/approval/${version.id}`,
    aboutId: actor.id,
  });
}
