import { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { speaker } from '@/messages';
import { answerSheets } from '@/server/db/schema/answers';
import { loadProblem } from '@/server/db/term-store';
import { emptyTerm } from '@/server/presets/empty-term';
import { departmentInput, readTerm, termInput, type TermInput } from '../access';
import type { Context } from '../context';
import { addTerm } from './add-term';

export const createTermInput = departmentInput.extend({ name: nameSchema });
export const copyTermInput = termInput.extend({ name: nameSchema });

export function createTerm(
  context: Context,
  { departmentId, name }: z.infer<typeof createTermInput>,
): Promise<TermInput> {
  return addTerm(context, departmentId, emptyTerm(name, speaker(context.locale)));
}

/** Copies the set-up, and the answers for professors to start from. Dates and timetables stay behind. */
export async function copyTerm(
  context: Context,
  { termId, name }: z.infer<typeof copyTermInput>,
): Promise<TermInput> {
  const { departmentId, problem } = await readTerm(
    context,
    termId,
    ['coordinator'],
    async ({ tx, term }) => ({ ...term, problem: await loadProblem(tx, term) }),
  );
  return addTerm(
    context,
    departmentId,
    { ...problem, name, startsOn: null, endsOn: null, holidays: [] },
    async ({ tx, term }) => {
      const answered = problem.professors.filter(
        ({ preferences, availability }) => preferences.length + availability.length > 0,
      );
      if (answered.length > 0)
        await tx.insert(answerSheets).values(
          answered.map(({ id }) => ({
            termId: term.id,
            professorId: id,
            prefilledFrom: problem.name,
          })),
        );
    },
  );
}
