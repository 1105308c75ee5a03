import { DIAGNOSIS_SECONDS, type Diagnosis } from '@/domain/diagnosis';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { readTerm } from '../access';
import { askerIn } from '../asker';
import type { Context } from '../context';
import { type CaseInput, requireRevision, outcomeOf } from './open-case';

export async function diagnoseTerm(context: Context, input: CaseInput): Promise<Diagnosis> {
  const { problem, from, term, ...known } = await readTerm(
    context,
    input.termId,
    ['coordinator'],
    async (access) => {
      const outcome = await outcomeOf(access, input);
      requireRevision(access.term, input);
      return {
        ...outcome,
        term: access.term,
        problem: await loadBookedProblem(access.tx, access.term),
      };
    },
  );
  return context.assistant.ask(
    'diagnose',
    { problem, timetable: from },
    { ...known, effort: { seconds: DIAGNOSIS_SECONDS } },
    askerIn(context, term),
  );
}
