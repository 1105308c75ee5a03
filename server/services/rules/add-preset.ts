import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import type { Problem } from '@/domain/problem';
import { ruleSchema } from '@/domain/rule';
import { speaker } from '@/messages';
import { missingRules, RULE_SETS } from '@/server/presets/missing-rules';
import { personalRule, type RuleDraft } from '@/server/presets/usual-rules';
import type { Context } from '../context';
import { editSetup, newId, setupInput, type SetupResult } from '../setup/edit-setup';

export const addPresetInput = setupInput.extend({
  preset: z.discriminatedUnion('name', [
    z.object({ name: z.enum(RULE_SETS) }),
    z.object({
      name: z.enum(['doctoral-student', 'administrative-post']),
      professorIds: z.array(idSchema).min(1),
    }),
  ]),
});

export function withRules(problem: Problem, drafts: RuleDraft[]): Problem {
  const added = drafts.map((draft) => ruleSchema.parse({ ...draft, id: newId() }));
  return { ...problem, rules: [...problem.rules, ...added] };
}

/** Adds the preset's rules that the term lacks. */
export function addPreset(
  context: Context,
  input: z.infer<typeof addPresetInput>,
): Promise<SetupResult> {
  const { preset } = input;
  const title = { key: `presets.${preset.name}` };
  const lackedBy = (problem: Problem): RuleDraft[] => {
    if (!('professorIds' in preset)) return missingRules(problem, preset.name);
    const draft = {
      ...personalRule(preset.name, preset.professorIds),
      replacesGeneral: true,
      note: speaker(context.locale)(title),
    };
    const isThere = problem.rules.some(({ kind, scope, params }) =>
      isDeepStrictEqual([kind, scope, params], [draft.kind, draft.scope, draft.params]),
    );
    return isThere ? [] : [draft];
  };
  return editSetup(context, input, (problem) => ({
    problem: withRules(problem, lackedBy(problem)),
    action: 'presetAdded',
    values: { preset: title },
  }));
}
