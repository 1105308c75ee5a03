import type { z } from 'zod';
import { problemSchema } from '@/domain/problem';
import { weightsSchema } from '@/domain/score';
import { weekSchema } from '@/domain/week';
import type { Context } from '../context';
import { editSetup, setupInput, type SetupResult } from './edit-setup';

export const saveDetailsInput = setupInput.extend({
  details: problemSchema.pick({
    name: true,
    institution: true,
    startsOn: true,
    endsOn: true,
    holidays: true,
  }),
  week: weekSchema,
});

export const saveScoringInput = setupInput.extend({
  weights: weightsSchema,
  labDemand: problemSchema.shape.labDemand,
});

export function saveDetails(
  context: Context,
  input: z.infer<typeof saveDetailsInput>,
): Promise<SetupResult> {
  return editSetup(context, input, (problem) => ({
    problem: { ...problem, ...input.details, week: input.week },
    action: 'detailsChanged',
    concernsProfessors: true,
  }));
}

export function saveScoring(
  context: Context,
  input: z.infer<typeof saveScoringInput>,
): Promise<SetupResult> {
  const { weights, labDemand } = input;
  return editSetup(context, input, (problem) => ({
    problem: { ...problem, weights, labDemand },
    action: 'scoringChanged',
    values: weights,
  }));
}
