import type { Problem } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import { type Rule, takesIn } from '@/domain/rule';
import { departmentRulesFor } from './department-rules';
import { BASIC_RULES, type RuleDraft, usualRulesFor } from './usual-rules';

/** Parts of the usual rules that can be added by themselves; then all of the thesis's, and all of a department's. */
const NEEDED_SETS = ['availability', 'laboratory', 'room-capacity', 'usual'] as const;
export const RULE_SETS = [...NEEDED_SETS, 'department'] as const;
export type NeededSet = (typeof NEEDED_SETS)[number];
export type RuleSet = (typeof RULE_SETS)[number];

const KINDS: Record<Exclude<NeededSet, 'usual'>, string[]> = {
  availability: ['marked-slots'],
  laboratory: ['lab-capacity', 'lab-rooms'],
  'room-capacity': ['room-capacity'],
};

/** Kinds that say what is allowed, and nothing of what makes a timetable good. */
const BARE_KINDS = [
  'break-times',
  ...BASIC_RULES.map(({ kind }) => kind),
  ...Object.values(KINDS).flat(),
];

/** A rule whose numbers or tier the coordinator has changed, or that is switched off, is still that rule. */
function isAlike(rule: Rule, { kind, params }: RuleDraft): boolean {
  return (
    rule.kind === kind &&
    ['mark', 'level', 'from'].every((name) => rule.params[name] === params[name])
  );
}

/** A FET file spreads a class by a rule on its lessons. */
function classesSpreadBy({ scope: { of, ids } }: Rule, classOf: Map<string, string>): string[] {
  if (ids === 'all') return [...classOf.values()];
  if (of === 'classes') return ids;
  const classes = ids.flatMap((id) => classOf.get(id) ?? []);
  return classes.filter((id, position) => classes.indexOf(id) !== position);
}

/** The draft for whatever the term's rules of its kind leave out, so that no violation counts twice. */
function uncovered(problem: Problem, draft: RuleDraft): RuleDraft[] {
  const alike = problem.rules.filter((rule) => isAlike(rule, draft));
  const { of } = draft.scope;
  if (alike.length === 0) return [draft];
  if (of === 'classes') {
    const classOf = new Map(problem.lessons.map(({ id, classId }) => [id, classId]));
    const covered = new Set(alike.flatMap((rule) => classesSpreadBy(rule, classOf)));
    const ids = problem.classes.map(({ id }) => id).filter((id) => !covered.has(id));
    return ids.length === 0 ? [] : [{ ...draft, scope: { of, ids } }];
  }
  if (of !== 'professors') return [];
  const isLeftOut = ({ id, active }: Professor): boolean =>
    active && !alike.some(({ scope }) => scope.of === of && takesIn(scope, id));
  const ids = problem.professors.filter(isLeftOut).map(({ id }) => id);
  if (ids.length === 0 && alike.some(({ scope }) => scope.of === of)) return [];
  // One professor's own limit is a stricter one, so the usual limit may hold for them too.
  return [draft.kind === 'marked-slots' ? { ...draft, scope: { of, ids } } : draft];
}

/** Meeting patterns are the mark of a department's rules; the thesis's have none. */
function hasDepartmentRules({ rules }: Problem): boolean {
  return rules.some(({ kind }) => kind === 'meeting-patterns');
}

function rulesOfSet(problem: Problem, set: RuleSet): RuleDraft[] {
  if (set === 'usual') return usualRulesFor(problem);
  if (set === 'department') return departmentRulesFor(problem);
  return rulesOfSet(problem, hasDepartmentRules(problem) ? 'department' : 'usual').filter(
    ({ kind }) => KINDS[set].includes(kind),
  );
}

/** The rules of a set that the term lacks. */
export function missingRules(problem: Problem, set: RuleSet): RuleDraft[] {
  return rulesOfSet(problem, set).flatMap((draft) => uncovered(problem, draft));
}

/** The sets without which something that people have entered would count for nothing. */
export function neededRuleSets(problem: Problem): NeededSet[] {
  const { rules, rooms, classes, lessons } = problem;
  const professors = problem.professors.filter(({ active }) => active);
  const lacks = (kinds: string[]): boolean => !rules.some(({ kind }) => kinds.includes(kind));
  const isNeeded: Record<NeededSet, boolean> = {
    availability: missingRules(problem, 'availability').some(({ scope, params }) =>
      professors.some(
        ({ id, availability }) =>
          takesIn(scope, id) && availability.some(({ mark }) => mark === params.mark),
      ),
    ),
    // A class's own need is a fact where there are rooms to count it in.
    laboratory:
      (hasDepartmentRules(problem)
        ? missingRules(problem, 'laboratory').length > 0
        : lacks(KINDS.laboratory)) &&
      (professors.some(({ preferences }) => preferences.some(({ lab }) => lab !== 'no')) ||
        (rooms.length === 0 && classes.some(({ needsLab }) => needsLab))),
    'room-capacity':
      lacks(KINDS['room-capacity']) && rooms.some(({ capacity }) => capacity !== null),
    usual:
      rules.every(({ kind }) => BARE_KINDS.includes(kind)) &&
      lessons.some(({ needsProfessor }) => needsProfessor),
  };
  // The usual rules hold all the others.
  return isNeeded.usual ? ['usual'] : NEEDED_SETS.filter((set) => isNeeded[set]);
}
