import { LIMITS } from '@/domain/limits';
import { badInput } from '@/domain/refusal';
import { groupBy } from '@/domain/names';
import type { Scope, ScopeKind } from '@/domain/rule';
import { type Instance, lookUp } from '../model/instance';

export const PEOPLE_SCOPES: ScopeKind[] = ['professors', 'studentSets'];
export const LESSON_SCOPES: ScopeKind[] = ['classes', 'lessons', 'subjects', 'tags', 'studentSets'];

/** The owners that a scope names; a student set stands for its leaves. */
export function ownersIn(instance: Instance, scope: Scope): number[] {
  return without(ownersNamed, instance, scope);
}

/** The active lessons that a scope names. */
export function lessonsIn(instance: Instance, scope: Scope): number[] {
  if (scope.of !== 'studentSets') return without(lessonsNamed, instance, scope);
  const lessons = ownersIn(instance, scope).flatMap((leaf) => instance.lessonsOpenTo(leaf));
  return [...new Set(lessons)].sort((first, second) => first - second);
}

function without(named: typeof ownersNamed, instance: Instance, scope: Scope): number[] {
  if (!scope.except?.length) return named(instance, scope);
  const excepted = new Set(named(instance, { of: scope.of, ids: scope.except }));
  return named(instance, scope).filter((member) => !excepted.has(member));
}

function ownersNamed(instance: Instance, { of, ids }: Scope): number[] {
  const { problem } = instance;
  const chosen = (items: { id: string }[]): string[] =>
    ids === 'all' ? items.map(({ id }) => id) : ids;
  switch (of) {
    case 'professors':
      return lookUp(instance.professorIndex, chosen(problem.professors));
    case 'studentSets':
      return instance.leavesUnder(chosen(problem.studentSets));
    case 'rooms':
      return lookUp(instance.roomIndex, chosen(problem.rooms)).map(
        (room) => instance.firstRoomOwner + room,
      );
    default:
      return [...instance.owners.keys()];
  }
}

function lessonsByClassId({ lessons, ownLessonCount }: Instance): Map<string, number[]> {
  return groupBy(Array(ownLessonCount).keys(), (lesson) => lessons[lesson].classId);
}

function lessonsNamed(instance: Instance, { of, ids }: Scope): number[] {
  if (of === 'lessons' && ids !== 'all') return lookUp(instance.lessonIndex, ids);
  if (of === 'classes' && ids !== 'all') {
    const byClass = instance.remember(lessonsByClassId);
    return [...new Set(ids)]
      .flatMap((id) => byClass.get(id) ?? [])
      .sort((first, second) => first - second);
  }
  const wanted = new Set(ids === 'all' ? [] : ids);
  const isWanted = (id: string): boolean => ids === 'all' || wanted.has(id);
  return [...instance.lessons.keys()].filter((lesson) => {
    if (lesson >= instance.ownLessonCount) return false;
    const { classId, tagIds } = instance.lessons[lesson];
    if (of === 'tags') return tagIds.some(isWanted);
    if (of === 'subjects')
      return isWanted(instance.problem.subjects[instance.subjectOf[lesson]].id);
    return isWanted(classId);
  });
}

export function pairsOf(lessons: number[]): [number, number][] {
  if (lessons.length > LIMITS.pairedLessons) {
    throw badInput('problem.tooManyPaired', { count: lessons.length, limit: LIMITS.pairedLessons });
  }
  return lessons.flatMap((first, position) =>
    lessons.slice(position + 1).map((second): [number, number] => [first, second]),
  );
}

/** Each of some lessons with each of some others: no more pairs than `pairsOf` would allow. */
export function pairsAcross(some: number[], others: number[]): [number, number][] {
  const limit = LIMITS.pairedLessons;
  if (some.length * others.length > (limit * (limit - 1)) / 2)
    throw badInput('problem.tooManyPaired', { count: some.length + others.length, limit });
  return some.flatMap((first) => others.map((second): [number, number] => [first, second]));
}

/** Each lesson with the one after it. */
export function neighboursIn(lessons: number[]): [number, number][] {
  return lessons.slice(1).map((later, position) => [lessons[position], later]);
}

/** The lessons that a rule relates: those of each class by themselves, or all that are listed. */
export function groupsIn(instance: Instance, scope: Scope): number[][] {
  const lessons = lessonsIn(instance, scope);
  return scope.of === 'classes'
    ? [...groupBy(lessons, (lesson) => instance.classOf[lesson]).values()]
    : [lessons];
}
