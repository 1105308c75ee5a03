import type { Holder } from '@/domain/diagnosis';
import { type Collection, isFact, type Rule } from '@/domain/rule';
import { factOfKind } from '../facts/catalogue';
import type { Instance } from '../model/instance';
import { kindOf } from '../scoring/rules-in-force';
import { lessonsIn, ownersIn } from '../rules/scope';

const FOR_EACH_LESSON = new Set(['preferred-slots', 'preferred-starts', 'preferred-rooms']);

/** What a rule holds for one by one, so that it can be narrowed; null if it holds only as a whole. */
export function splitOf(rule: Rule): Collection | null {
  const { kind, scope } = rule;
  if (FOR_EACH_LESSON.has(kind)) return 'lessons';
  // It goes by the sets that a lesson names, not by their leaves.
  if (scope.of === 'everyone' || kind === 'home-rooms') return null;
  const { scopes } = kindOf({ kind });
  if (isFact(rule) || scopes.includes('professors')) return scope.of;
  return scope.of === 'classes' && !scopes.includes('subjects') ? 'classes' : null;
}

export function memberOfLesson(instance: Instance, rule: Rule, lesson: number): string | undefined {
  const split = splitOf(rule);
  const { id, classId } = instance.lessons[lesson];
  if (split === 'lessons') return id;
  return split === 'classes' ? classId : undefined;
}

export function membersOf(instance: Instance, rule: Rule): string[] {
  const split = splitOf(rule);
  if (split === null) return [];
  if (split !== 'lessons' && split !== 'classes')
    return ownersIn(instance, rule.scope).map((owner) => instance.owners[owner].id);
  const lessons = lessonsIn(instance, rule.scope);
  return [...new Set(lessons.flatMap((lesson) => memberOfLesson(instance, rule, lesson) ?? []))];
}

/** The rule for these members alone. With all of them it keeps the scope that it was given. */
export function narrowed(instance: Instance, rule: Rule, memberIds: string[] | null): Rule {
  const of = splitOf(rule);
  if (of === null || memberIds === null) return rule;
  const wanted = new Set(memberIds);
  const members = membersOf(instance, rule);
  const ids = members.filter((id) => wanted.has(id));
  return ids.length === members.length ? rule : { ...rule, scope: { of, ids } };
}

/** The rule for all but these members. One for everyone stays so, and covers whoever is added later. */
export function excepting(instance: Instance, rule: Rule, memberIds: string[]): Rule[] {
  const { of, ids, except = [] } = rule.scope;
  if (ids === 'all' && of === splitOf(rule))
    return [{ ...rule, scope: { of, ids, except: [...new Set([...except, ...memberIds])] } }];
  const excepted = new Set(memberIds);
  const others = membersOf(instance, rule).filter((id) => !excepted.has(id));
  return others.length === 0 ? [] : [narrowed(instance, rule, others)];
}

/** The professors, student sets or classes whose fields a fact comes from; none for a written rule. */
export function holdersOf({ names }: Instance, rule: Rule): Holder[] {
  const { of, ids } = rule.scope;
  const isField = isFact(rule) && factOfKind(rule.kind)?.setting;
  if (
    !isField ||
    ids === 'all' ||
    (of !== 'professors' && of !== 'studentSets' && of !== 'classes')
  )
    return [];
  return ids.map((id) => ({ of, id, name: names[of].get(id) ?? id }));
}
