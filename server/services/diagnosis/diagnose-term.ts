import { DIAGNOSIS_SECONDS, type Diagnosis } from '@/domain/diagnosis';
import { loadProblem } from '@/server/db/term-store';
import { readTerm } from '../access';
import type { Context } from '../context';
import { type CaseInput, requireRevision, timetablesOf } from './open-case';

export async function diagnoseTerm(context: Context, input: CaseInput): Promise<Diagnosis> {
  const { problem, from, leastBad } = await readTerm(
    context,
    input.termId,
    ['coordinator'],
    async (access) => {
      const timetables = await timetablesOf(access, input);
      requireRevision(access.term, input);
      return { ...timetables, problem: await loadProblem(access.tx, access.term) };
    },
  );
  return context.assistant.ask(
    'diagnose',
    { problem, timetable: from },
    { leastBad, effort: { seconds: DIAGNOSIS_SECONDS } },
  );
}
