import { z } from 'zod';
import { problemSchema } from '@/domain/problem';
import { weightsSchema } from '@/domain/score';
import { weekSchema } from '@/domain/week';
import type { Context } from '../context';
import { mergeSave } from '../saving/merge-save';
import { fieldsIn, withUnsentFields } from '../saving/unsent-fields';
import { editSetup, saveInput, type SetupResult } from '../setup/edit-setup';

const detailsSchema = z.object({
  details: problemSchema.pick({
    name: true,
    institution: true,
    startsOn: true,
    endsOn: true,
    holidays: true,
  }),
  week: weekSchema,
});
const scoringSchema = z.object({
  weights: weightsSchema,
  labDemand: problemSchema.shape.labDemand,
});

export const saveDetailsInput = saveInput.extend(detailsSchema.shape);
export const saveScoringInput = saveInput.extend(scoringSchema.shape);

export function saveDetails(
  context: Context,
  input: z.infer<typeof saveDetailsInput>,
  asSent: unknown,
): Promise<SetupResult> {
  return editSetup(context, input, async (problem, access) => {
    const stored = { details: fieldsIn(detailsSchema.shape.details, problem), week: problem.week };
    const sent = withUnsentFields(detailsSchema, asSent, stored, input);
    const { details, week } = await mergeSave(access, input, {
      subject: input.termId,
      sent,
      stored,
    });
    return {
      problem: { ...problem, ...details, week },
      action: 'detailsChanged',
      concernsProfessors: true,
    };
  });
}

export function saveScoring(
  context: Context,
  input: z.infer<typeof saveScoringInput>,
  asSent: unknown,
): Promise<SetupResult> {
  return editSetup(context, input, async (problem, access) => {
    const stored = fieldsIn(scoringSchema, problem);
    const sent = withUnsentFields(scoringSchema, asSent, stored, input);
    const scoring = await mergeSave(access, input, { subject: input.termId, sent, stored });
    return {
      problem: { ...problem, ...scoring },
      action: 'scoringChanged',
      values: scoring.weights,
    };
  });
}
