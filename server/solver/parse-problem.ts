import { checkIntegrity, requireKnown, requireSlots } from '@/domain/integrity';
import { type Names, namesOf } from '@/domain/names';
import { parseShape } from '@/domain/parse-shape';
import { type Problem, problemSchema } from '@/domain/problem';
import { badInput, refusingAt } from '@/domain/refusal';
import type { Rule } from '@/domain/rule';
import type { Slot } from '@/domain/week';
import { compile } from './compile';
import { ruleKind } from './rules/catalogue';
import { referencesOf } from './rules/forms';
import { noClashes } from './rules/no-clashes';
import { slotsParam } from './rules/params';

export function slotsOfRule({ params }: Rule): Slot[] {
  return 'slots' in params ? slotsParam.slots.parse(params.slots) : [];
}

function parseRule(problem: Problem, names: Names, rule: Rule): Rule {
  const { scopes, params } = ruleKind(rule.kind);
  if (!scopes.includes(rule.scope.of)) {
    throw badInput('problem.wrongScope', {
      kind: rule.kind,
      scope: rule.scope.of,
      scopes: scopes.join(', '),
    });
  }
  const parsed = { ...rule, params: parseShape(params, rule.params) };
  requireSlots(problem.week, slotsOfRule(parsed));
  for (const { collection, ids } of referencesOf(parsed)) requireKnown(names, collection, ids);
  return parsed;
}

/** The one way in for a problem: what it returns can be scored and solved. */
export function parseProblem(value: unknown): Problem {
  const shaped = parseShape(problemSchema, value);
  checkIntegrity(shaped);
  const names = namesOf(shaped);
  const rules = shaped.rules.map((rule) =>
    refusingAt({ key: 'place.rule', values: { id: rule.id } }, () =>
      parseRule(shaped, names, rule),
    ),
  );
  // Without it a timetable full of clashes would be called feasible.
  if (
    !rules.some(
      ({ kind, enabled, multiplier }) => kind === noClashes.kind && enabled && multiplier > 0,
    )
  ) {
    throw badInput('problem.clashRuleMissing');
  }
  const problem = { ...shaped, rules };
  compile(problem);
  return problem;
}
