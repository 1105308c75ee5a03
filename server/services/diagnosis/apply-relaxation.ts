import { z } from 'zod';
import { type Easing, easingSchema, pinOfLessonSchema } from '@/domain/diagnosis';
import { nameSchema } from '@/domain/fields';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { isFact } from '@/domain/rule';
import { loadBookedProblem } from '@/server/db/bookings/load-bookings';
import { withoutPins } from '@/server/solver/diagnosis/clauses';
import { describeEasing } from '@/server/solver/diagnosis/describe-easing';
import { easedTerm, suits } from '@/server/solver/diagnosis/easing';
import { Instance } from '@/server/solver/model/instance';
import { rulesInForce } from '@/server/solver/scoring/rules-in-force';
import { found, type TermAccess, writeTerm } from '../access';
import type { Context } from '../context';
import { addDraft } from '../drafts/create-draft';
import { editSetup, newId, type SetupEdit } from '../setup/edit-setup';
import { caseInput, requireRevision, outcomeOf } from './open-case';

export const applyRelaxationInput = caseInput.extend({
  easings: z.array(easingSchema),
  /** A run's pins are past changing, so it is a new draft that goes without them. */
  unpinned: z.object({ draftName: nameSchema, pins: z.array(pinOfLessonSchema) }).optional(),
});

function withEasings(problem: Problem, easings: Easing[]): SetupEdit {
  const instance = new Instance(problem);
  const rules = rulesInForce(problem);
  const changes = easings.map((easing) => {
    const rule = found(rules.filter(({ id }) => id === easing.ruleId));
    if (!suits(instance, rule, easing)) throw badInput('diagnosis.unsuited');
    return describeEasing(instance, rule, easing);
  });
  return {
    problem: easedTerm(instance, easings, newId),
    action: easings.some(({ ruleId: id }) => isFact({ id })) ? 'factsEased' : 'rulesRelaxed',
    values: {
      changes: changes.reduce((first, second) => ({
        key: 'diagnosis.both',
        values: { first, second },
      })),
    },
  };
}

export async function applyRelaxation(
  context: Context,
  input: z.infer<typeof applyRelaxationInput>,
): Promise<{ draftId?: string }> {
  const { termId, easings, unpinned } = input;
  let draftId: string | undefined;
  const unpin = async (access: TermAccess): Promise<void> => {
    if (!unpinned) return;
    const timetable = withoutPins((await outcomeOf(access, input)).from, unpinned.pins);
    const problem = await loadBookedProblem(access.tx, access.term);
    ({ draftId } = await addDraft(access, unpinned.draftName, problem, timetable));
  };
  if (easings.length === 0) await writeTerm(context, termId, ['coordinator'], unpin);
  else
    await editSetup(context, { termId, confirmed: true }, (problem, { term }) => {
      requireRevision(term, input);
      return { ...withEasings(problem, easings), afterwards: unpin };
    });
  return { draftId };
}
