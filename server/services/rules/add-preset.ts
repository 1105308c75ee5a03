import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { ruleSchema } from '@/domain/rule';
import { speaker } from '@/messages';
import { personalRule, type RuleDraft, USUAL_RULES } from '@/server/presets/usual-rules';
import type { Context } from '../context';
import { editSetup, newId, setupInput, type SetupResult } from '../setup/edit-setup';

export const addPresetInput = setupInput.extend({
  preset: z.discriminatedUnion('name', [
    z.object({ name: z.literal('usual') }),
    z.object({
      name: z.enum(['doctoral-student', 'administrative-post']),
      professorIds: z.array(idSchema).min(1),
    }),
  ]),
});

/** A rule whose numbers or tier the coordinator has changed is still that rule. */
function essenceOf({ kind, scope, params }: RuleDraft): unknown {
  return [kind, scope, Object.values(params).filter((value) => typeof value === 'string')];
}

/** Adds the preset's rules that the term lacks. */
export function addPreset(
  context: Context,
  input: z.infer<typeof addPresetInput>,
): Promise<SetupResult> {
  const { preset } = input;
  const title = { key: `presets.${preset.name}` };
  const offered =
    preset.name === 'usual'
      ? USUAL_RULES
      : [
          {
            ...personalRule(preset.name, preset.professorIds),
            note: speaker(context.locale)(title),
          },
        ];
  return editSetup(context, input, (problem) => {
    const isNew = (draft: RuleDraft): boolean =>
      !problem.rules.some(
        (rule) =>
          isDeepStrictEqual(essenceOf(rule), essenceOf(draft)) &&
          (preset.name === 'usual' || isDeepStrictEqual(rule.params, draft.params)),
      );
    const added = offered.filter(isNew).map((draft) => ruleSchema.parse({ ...draft, id: newId() }));
    return {
      problem: { ...problem, rules: [...problem.rules, ...added] },
      action: 'presetAdded',
      values: { preset: title },
    };
  });
}
