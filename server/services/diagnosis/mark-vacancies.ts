import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import { namesOf } from '@/domain/names';
import { badInput } from '@/domain/refusal';
import { withVacancies } from '@/server/solver/diagnosis/vacancies';
import { someOf } from '@/server/solver/rules/wording';
import type { Context } from '../context';
import { editSetup } from '../setup/edit-setup';
import { caseInput, requireRevision } from './open-case';

export const markVacanciesInput = caseInput.extend({
  classIds: z.array(idSchema).min(1).max(LIMITS.lessons),
});

export async function markVacancies(
  context: Context,
  input: z.infer<typeof markVacanciesInput>,
): Promise<void> {
  const { termId, classIds } = input;
  await editSetup(context, { termId, confirmed: true }, (problem, { term }) => {
    requireRevision(term, input);
    const open = new Set(
      problem.lessons.flatMap(({ classId, needsProfessor }) => (needsProfessor ? classId : [])),
    );
    if (!classIds.every((id) => open.has(id))) throw badInput('diagnosis.hiring.unsuited');
    const names = namesOf(problem).classes;
    return {
      problem: withVacancies(problem, classIds),
      action: 'vacanciesMarked',
      values: { classes: someOf(classIds.map((id) => names.get(id) ?? id)) },
      concernsProfessors: true,
    };
  });
}
