import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Rule } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { Instance } from '@/server/solver/instance';
import { lessonsIn, ownersIn } from '@/server/solver/rules/scope';
import type { XmlTree } from '../xml/write-xml';
import { RULE_ELEMENTS, type RuleElement } from './rule-elements';
import { TIER_WORDS, wordFor } from './vocabulary';

/** The format has no marks on a professor's week, but it can close the same slots to them. */
function withMarksAsClosedSlots(instance: Instance, rule: Rule): Rule[] {
  if (rule.kind !== 'marked-slots') return [rule];
  return ownersIn(instance, rule.scope).flatMap((professor): Rule[] => {
    const { id, availability } = instance.problem.professors[professor];
    const slots = availability
      .filter(({ mark }) => mark === rule.params.mark)
      .map(({ day, period }) => ({ day, period }));
    return slots.length === 0
      ? []
      : [
          {
            ...rule,
            kind: 'unavailable',
            scope: { of: 'professors', ids: [id] },
            params: { slots },
          },
        ];
  });
}

function elementFor({ kind, scope }: Rule): RuleElement | undefined {
  const candidates = RULE_ELEMENTS.filter((element) => element.kind === kind);
  const forAll = candidates.find(
    ({ whom }) => scope.ids === 'all' && whom.of === scope.of && !whom.namedIn,
  );
  return (
    forAll ??
    candidates.find(({ whom }) => whom.namedIn && (whom.of === scope.of || whom.of === 'lessons'))
  );
}

function lessonGroupsOf(instance: Instance, { kind, scope }: Rule): string[][] {
  if (scope.of === 'lessons' && scope.ids !== 'all') return [scope.ids];
  const lessons = lessonsIn(instance, scope).map((lesson) => instance.lessons[lesson]);
  const byClass = kind === 'min-days-apart' && scope.of === 'classes';
  const groups = byClass ? [...groupBy(lessons, ({ classId }) => classId).values()] : [lessons];
  return groups.filter((group) => group.length > 1).map((group) => group.map(({ id }) => id));
}

/** One entry for each element that the rule takes: the children that say whom it is about. */
function subjectsOf(
  instance: Instance,
  rule: Rule,
  { whom }: RuleElement,
  activityIds: Map<string, number>,
): XmlTree[][] {
  const { namedIn } = whom;
  const { ids } = rule.scope;
  if (namedIn === undefined) return [[]];
  if (whom.of === 'lessons') {
    return lessonGroupsOf(instance, rule).map((group) => [
      ['Number_of_Activities', group.length],
      ...group.map((id): XmlTree => [namedIn, activityIds.get(id) ?? 0]),
    ]);
  }
  // Several sets are written leaf by leaf, or a leaf that they share would count twice.
  const names =
    ids !== 'all' && ids.length === 1
      ? [instance.names[whom.of].get(ids[0]) ?? '']
      : ownersIn(instance, rule.scope).map((owner) => instance.owners[owner].name);
  return names.map((name) => [[namedIn, name]]);
}

export function writeRules(
  problem: Problem,
  activityIds: Map<string, number>,
  losses: Sentence[],
): XmlTree[] {
  const instance = new Instance(problem);
  return problem.rules
    .flatMap((rule) => withMarksAsClosedSlots(instance, rule))
    .flatMap((rule) => {
      const element = elementFor(rule);
      const values = { rule: { key: `rules.${rule.kind}.title` } };
      if (!element) {
        losses.push({ key: 'losses.rule', values });
        return [];
      }
      if (rule.multiplier !== 1) losses.push({ key: 'losses.multiplier', values });
      if (rule.params.label) losses.push({ key: 'losses.labels' });
      return subjectsOf(instance, rule, element, activityIds).map((subject): XmlTree => [
        element.element,
        [
          ['Group', wordFor(TIER_WORDS, rule.tier)],
          ...(element.unweighted ? [] : [['Weight_Percentage', 100] satisfies XmlTree]),
          ...subject,
          ...Object.entries(element.fields).flatMap(([name, field]) =>
            field.write(rule.params[name], problem.week),
          ),
          ['Active', rule.enabled],
          ['Comments', rule.note],
        ],
      ]);
    });
}
