import { checkIntegrity, requireKnown, requireSlots } from '@/domain/integrity';
import { LIMITS } from '@/domain/limits';
import { type Names, namesOf } from '@/domain/names';
import { parseShape } from '@/domain/parse-shape';
import { type Problem, problemSchema } from '@/domain/problem';
import { badInput, refusingAt } from '@/domain/refusal';
import type { Rule } from '@/domain/rule';
import { itemsOf, type Listed, listsOf } from '@/domain/term-lists';
import type { Slot } from '@/domain/week';
import { compile, compileRules } from '../scoring/compile';
import { Instance } from '../model/instance';
import { ruleKind } from '../rules/catalogue';
import { referencesOf } from '../rules/forms';
import { noClashes } from '../rules/kinds/no-clashes';
import { slotsParam } from '../rules/params';

const BREATH_EVERY_MS = 20;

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

function parseRuleAt(problem: Problem, names: Names, rule: Rule): Rule {
  return refusingAt({ key: 'place.rule', values: { id: rule.id } }, () =>
    parseRule(problem, names, rule),
  );
}

/** Without it a timetable full of clashes would be called feasible. */
function requireClashRule(rules: Rule[]): void {
  if (
    !rules.some(
      ({ kind, enabled, multiplier }) => kind === noClashes.kind && enabled && multiplier > 0,
    )
  ) {
    throw badInput('problem.clashRuleMissing');
  }
}

/** The one way in for a problem: what it returns can be scored and solved. */
export function parseProblem(value: unknown): Problem {
  const shaped = parseShape(problemSchema, value);
  checkIntegrity(shaped);
  const names = namesOf(shaped);
  const rules = shaped.rules.map((rule) => parseRuleAt(shaped, names, rule));
  requireClashRule(rules);
  const problem = { ...shaped, rules };
  compile(problem);
  return problem;
}

/** Parses the things of each list that `known` does not hold, and keeps the others as they are. */
function parseNewThings(known: Problem, edited: Problem): Problem {
  const lists = listsOf(edited).map((list) => {
    const items = itemsOf(edited, list);
    const old = itemsOf(known, list);
    const held = new Set(items === old ? [] : old);
    // The whole of a list that may be too long, for the schema to say so.
    const limit = (LIMITS as Partial<Record<string, number>>)[list] ?? LIMITS.lessons;
    const isNew = (item: Listed): boolean =>
      items.length > limit || (items !== old && !held.has(item));
    return { list, items, fresh: items.filter(isNew) };
  });
  const parsed = parseShape(problemSchema, {
    ...edited,
    ...Object.fromEntries(lists.map(({ list, fresh }) => [list, fresh])),
  });
  const whole = lists.map(({ list, items, fresh }) => {
    const replacements = new Map(fresh.map((item, at) => [item, itemsOf(parsed, list)[at]]));
    return [
      list,
      fresh.length === 0 ? items : items.map((item) => replacements.get(item) ?? item),
    ] as const;
  });
  return { ...parsed, ...Object.fromEntries(whole) };
}

/**
 * As `parseProblem`, for one made from a valid problem, and cleared of references to what it lost.
 * It takes a `breath` between steps, so that a large term holds nobody else up.
 */
export async function parseEdited(
  known: Problem,
  edited: Problem,
  breath: () => Promise<unknown>,
): Promise<Problem> {
  await breath();
  const shaped = parseNewThings(known, edited);
  await breath();
  checkIntegrity(shaped);
  await breath();
  const instance = new Instance(shaped);
  const held = new Set(known.rules);
  const changesOnlyRules = (Object.keys(edited) as (keyof Problem)[]).every(
    (field) => field === 'rules' || edited[field] === known[field],
  );
  const rules: Rule[] = [];
  let breathedAt = -Infinity;
  for (const given of shaped.rules) {
    if (performance.now() - breathedAt > BREATH_EVERY_MS) {
      await breath();
      breathedAt = performance.now();
    }
    const rule = held.has(given) ? given : parseRuleAt(shaped, instance.names, given);
    // An old rule can come to cover more lessons than it can compare.
    if (rule !== given || !changesOnlyRules) compileRules(instance, [rule]);
    rules.push(rule);
  }
  requireClashRule(rules);
  return shaped.rules === known.rules ? shaped : { ...shaped, rules };
}
