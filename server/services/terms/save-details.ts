import { z } from 'zod';
import { factTiersSchema, problemSchema } from '@/domain/problem';
import { weightsSchema } from '@/domain/score';
import { weekSchema } from '@/domain/week';
import { WEEKEND_RULES } from '@/server/presets/department-rules';
import { spareWeekend } from '@/server/solver/rules/kinds/spare-weekend';
import type { Context } from '../context';
import { withRules } from '../rules/add-preset';
import { mergeSave } from '../saving/merge-save';
import { fieldsIn, withUnsentFields } from '../saving/unsent-fields';
import { editSetup, saveInput, type SetupResult } from '../setup/edit-setup';
import { carriedOver, withSameHours } from '@/server/solver/problem/carry-over';

const FACT_GROUPS = factTiersSchema.keyof().options;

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
  factTiers: problemSchema.shape.factTiers,
});

export const saveDetailsInput = saveInput.extend({
  ...detailsSchema.shape,
  /** Whether lessons and limits keep their hours if the periods get another length; otherwise they keep their periods. */
  keepsHours: z.boolean().default(false),
  /** Whether to add the rules that make Saturday a last resort. */
  sparesWeekend: z.boolean().default(false),
});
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
    const carried = { ...carriedOver(problem, week), ...details };
    const changed = input.keepsHours ? withSameHours(carried, problem.week) : carried;
    const lacksWeekendRules =
      input.sparesWeekend && !problem.rules.some(({ kind }) => kind === spareWeekend.kind);
    return {
      problem: lacksWeekendRules ? withRules(changed, WEEKEND_RULES) : changed,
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
    const moved = FACT_GROUPS.filter(
      (group) => scoring.factTiers[group] !== problem.factTiers[group],
    );
    const changes = moved.map((group) => ({
      key: 'factGroups.moved',
      values: {
        group: { key: `factGroups.titles.${group}` },
        tier: { key: `tiers.${scoring.factTiers[group]}` },
      },
    }));
    return {
      problem: { ...problem, ...scoring },
      ...(moved.length > 0
        ? { action: 'factTiersChanged', values: { changes } }
        : { action: 'scoringChanged', values: scoring.weights }),
    };
  });
}
