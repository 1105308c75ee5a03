import type { Easing } from '@/domain/diagnosis';
import { byId, groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { isFact, type Rule, takesIn } from '@/domain/rule';
import { type Slot, slotKey } from '@/domain/week';
import { type Instance, NONE } from '../model/instance';
import { slotsOfRule } from '../problem/parse-problem';
import { rulesInForce } from '../scoring/rules-in-force';
import { RULE_FORMS } from '../rules/forms';
import { canEaseFact, easedFact, withFactEased } from './ease-facts';
import { excepting, membersOf, narrowed } from './members';

const LOOSER_WHEN_HIGHER = /^(max-.*|lab-capacity|early-start|fairness)$/;
const LOOSER_WHEN_LOWER = /^(min-.*|spread-over-days|travel-gaps)$/;

export const CLOSES_SLOTS = new Set(['unavailable', 'break-times', 'marked-slots']);
export const ALLOWS_SLOTS = new Set(['preferred-slots', 'preferred-starts']);

/** The rule's one number, moved so many steps the looser way; null if it has none, or cannot go that far. */
export function limitAfter(rule: Rule, steps: number): { name: string; value: number } | null {
  const fields = RULE_FORMS.find(({ kind }) => kind === rule.kind)?.fields;
  const field = fields?.find(({ type }) => type === 'integer');
  const sign =
    Number(LOOSER_WHEN_HIGHER.test(rule.kind)) - Number(LOOSER_WHEN_LOWER.test(rule.kind));
  if (field?.type !== 'integer' || sign === 0) return null;
  const value = Number(rule.params[field.name]) + sign * steps;
  return value < field.least || value > field.most ? null : { name: field.name, value };
}

export function canEase(rule: Rule, how: Easing['how']): boolean {
  if (isFact(rule)) return canEaseFact(rule, how);
  if (how.by === 'limit') return limitAfter(rule, how.steps) !== null;
  if (how.by === 'slots') return CLOSES_SLOTS.has(rule.kind) || ALLOWS_SLOTS.has(rule.kind);
  return how.by === 'tier' && rule.kind !== 'no-clashes';
}

/** Whether an easing that came from outside makes sense for this rule. */
export function suits(instance: Instance, rule: Rule, { memberIds, how }: Easing): boolean {
  const members = new Set(membersOf(instance, rule));
  const slots = how.by === 'slots' ? how.slots : [];
  return (
    rule.tier === 'essential' &&
    canEase(rule, how) &&
    // A group of facts has one tier for everybody.
    !(isFact(rule) && how.by === 'tier' && memberIds !== null) &&
    (memberIds ?? []).every((id) => members.has(id)) &&
    slots.every((slot) => instance.slotNumber(slot) !== NONE)
  );
}

function without(slots: Slot[], others: Slot[]): Slot[] {
  const keys = new Set(others.map(slotKey));
  return slots.filter((slot) => !keys.has(slotKey(slot)));
}

/** A professor's marks are theirs to change. So they become important, and a rule blocks the rest. */
function withMarksOpened({ problem }: Instance, rule: Rule, opened: Slot[]): Rule[] {
  const blocks = problem.professors
    .filter(({ id }) => takesIn(rule.scope, id))
    .flatMap(({ id, availability }): Rule[] => {
      const marked = availability.filter(({ mark }) => mark === rule.params.mark);
      const slots = without(marked, opened).map(({ day, period }) => ({ day, period }));
      const scope = { of: 'professors' as const, ids: [id] };
      const params = { label: '', slots };
      return slots.length === 0 ? [] : [{ ...rule, kind: 'unavailable', scope, params }];
    });
  return [{ ...rule, tier: 'important' }, ...blocks];
}

export function eased(instance: Instance, rule: Rule, how: Easing['how']): Rule[] {
  if (how.by === 'tier') return [{ ...rule, tier: 'important' }];
  if (isFact(rule)) return easedFact(rule, how);
  if (how.by === 'limit') {
    const limit = limitAfter(rule, how.steps);
    return [limit ? { ...rule, params: { ...rule.params, [limit.name]: limit.value } } : rule];
  }
  if (how.by !== 'slots') return [rule];
  if (rule.kind === 'marked-slots') return withMarksOpened(instance, rule, how.slots);
  const others = without(slotsOfRule(rule), how.slots);
  const slots = CLOSES_SLOTS.has(rule.kind) ? others : [...others, ...how.slots];
  return [{ ...rule, params: { ...rule.params, slots } }];
}

type NewId = (rule: Rule, piece: number) => string;

/** A rule that is eased for some of its members is split. The first piece keeps its id. */
export function applyEasings(
  instance: Instance,
  rules: Rule[],
  easings: Easing[],
  newId: NewId = ({ id }, piece) => `${id}.${piece}`,
): Rule[] {
  const byRule = groupBy(easings, ({ ruleId }) => ruleId);
  return rules.flatMap((rule) => {
    const own = byRule.get(rule.id);
    if (!own) return rule;
    const parts = own.map(({ memberIds, how }) => ({
      part: narrowed(instance, rule, memberIds),
      how,
    }));
    const isWhole = parts.some(({ part }) => part === rule);
    // Those taken out of a rule for everyone are held to the rest of the rules as before.
    const replacesGeneral = rule.replacesGeneral && (isWhole || rule.scope.ids !== 'all');
    return [
      ...(isWhole
        ? []
        : excepting(
            instance,
            rule,
            own.flatMap(({ memberIds }) => memberIds ?? []),
          )),
      ...parts.flatMap(({ part, how }) => eased(instance, { ...part, replacesGeneral }, how)),
    ].map((piece, position) => (position === 0 ? piece : { ...piece, id: newId(rule, position) }));
  });
}

/** The term after these easings: a written rule is edited or split, and a fact is changed in its field. */
export function easedTerm(instance: Instance, easings: Easing[], newId?: NewId): Problem {
  const { problem } = instance;
  const inForce = byId(rulesInForce(problem));
  return easings.reduce(
    (term, { ruleId, memberIds, how }) => {
      const rule = inForce.get(ruleId);
      return rule && isFact(rule)
        ? withFactEased(term, narrowed(instance, rule, memberIds), how)
        : term;
    },
    { ...problem, rules: applyEasings(instance, problem.rules, easings, newId) },
  );
}
