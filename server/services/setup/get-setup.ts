import type { Problem } from '@/domain/problem';
import type { ClosedSlots } from '@/domain/timetable-view';
import { loadProblem } from '@/server/db/term-store';
import { closedSlotsOf } from '@/server/solver/problem/view';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';

/** The term without its rules and the professors' answers, which have pages of their own. */
export type Setup = Omit<Problem, 'rules'> & { breaks: ClosedSlots[] };

export function getSetup(context: Context, { termId }: TermInput): Promise<Setup> {
  return readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    const { rules, ...problem } = await loadProblem(tx, term);
    return {
      ...problem,
      breaks: closedSlotsOf({
        ...problem,
        rules: rules.filter(({ scope }) => scope.of === 'everyone'),
      }),
      professors: problem.professors.map((professor) => ({
        ...professor,
        preferences: [],
        availability: [],
      })),
    };
  });
}
