import type { Easing } from '@/domain/diagnosis';
import { LEVELS } from '@/domain/professor';
import { isFact, type Rule } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import { toAssignment } from '../model/assignment';
import { factOfKind } from '../facts/catalogue';
import type { Instance } from '../model/instance';
import { describeScope, describeSlots } from '../rules/describe-rule';
import { ownersIn } from '../rules/scope';
import { classNames, someOf } from '../rules/wording';
import { describerOf } from './clauses';
import { figureAfter } from './ease-facts';
import { eased, limitAfter } from './easing';
import { narrowed } from './members';

/** The kinds that have a sentence of their own; the others are read back as the rule that they become. */
const WORDED_LIMITS = new Set(['max-days', 'max-lessons', 'min-lessons', 'lab-capacity']);

/** The classes that the timetable gives to these professors at the level that the rule avoids. */
function avoidedClasses(
  instance: Instance,
  { scope, params }: Rule,
  timetable: Timetable,
): string[] {
  const professors = ownersIn(instance, scope);
  const chosen = toAssignment(instance, timetable).professor;
  const lessons = [...chosen.keys()].filter(
    (lesson) =>
      professors.includes(chosen[lesson]) &&
      LEVELS[instance.levelOf(chosen[lesson], lesson)] === params.level,
  );
  return classNames(instance, lessons);
}

function describeFactEasing(instance: Instance, rule: Rule, how: Easing['how']): Sentence {
  const fact = factOfKind(rule.kind);
  if (how.by === 'tier') return { key: `diagnosis.easings.factTiers.${fact?.setting ?? ''}` };
  return {
    key: `diagnosis.easings.${rule.kind}`,
    values: {
      ...fact?.valuesOf(rule, instance.problem),
      whom: describeScope(rule.scope, instance.names),
      ...(how.by === 'limit' && { was: figureAfter(rule, 0), now: figureAfter(rule, how.steps) }),
      ...(how.by === 'shifts' && {
        added: how.shifts.map((shift) => ({ key: `shifts.${shift}` })),
      }),
    },
  };
}

/** With the timetable that it was found by, it can say what would come of it. */
export function describeEasing(
  instance: Instance,
  whole: Rule,
  { memberIds, how }: Easing,
  timetable = EMPTY_TIMETABLE,
): Sentence {
  const describe = instance.remember(describerOf);
  const rule = narrowed(instance, whole, memberIds);
  if (isFact(rule)) return describeFactEasing(instance, rule, how);
  const { kind, scope, params } = rule;
  const whom = describeScope(scope, instance.names);
  const say = (name: string, values: Sentence['values']): Sentence => ({
    key: `diagnosis.easings.${name}`,
    values,
  });
  if (how.by === 'slots') {
    const slots = describeSlots(how.slots, instance.problem.week);
    if (kind === 'break-times') return say('openBreak', { slots });
    if (kind !== 'marked-slots') return say('openSlots', { slots, whom });
    return say('openMarks', { slots, whom, mark: { key: `marks.${String(params.mark)}` } });
  }
  if (how.by !== 'limit') {
    if (kind !== 'avoid-level' || !memberIds) return say('makeImportant', { rule: describe(rule) });
    const classes = avoidedClasses(instance, rule, timetable);
    const level = { key: `levels.${String(params.level)}` };
    return say('allowLevel', { whom, level, count: classes.length, classes: someOf(classes) });
  }
  const values = {
    was: limitAfter(rule, 0)?.value ?? 0,
    now: limitAfter(rule, how.steps)?.value ?? 0,
  };
  return WORDED_LIMITS.has(kind)
    ? say(kind, { ...values, whom, scope: scope.of })
    : say('moveLimit', { ...values, rule: describe(eased(instance, rule, how)[0]) });
}
