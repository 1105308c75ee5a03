import type { Problem } from '@/domain/problem';
import type { Rule } from '@/domain/rule';
import type { Timetable } from '@/domain/timetable';
import { parseProblem } from '@/server/solver/problem/parse-problem';

const inCopy = (copy: number, id: string): string => `${id}.${copy}`;

function copiesOf<Item>(count: number, make: (copy: number) => Item[]): Item[] {
  return Array.from({ length: count }, (_, copy) => make(copy)).flat();
}

function renamed<Item extends { id: string; name: string }>(copy: number, item: Item): Item {
  return { ...item, id: inCopy(copy, item.id), name: `${item.name} #${copy + 1}` };
}

function copiedRules(rules: Rule[], count: number, isShared: boolean): Rule[] {
  return rules.flatMap((rule): Rule[] => {
    const { of, ids } = rule.scope;
    if (ids === 'all') return [rule];
    const idsIn = (copy: number): string[] => ids.map((id) => inCopy(copy, id));
    if (isShared && rule.kind === 'no-overlap')
      return [{ ...rule, scope: { of, ids: copiesOf(count, idsIn) } }];
    return copiesOf(count, (copy) => [
      { ...rule, id: inCopy(copy, rule.id), scope: { of, ids: idsIn(copy) } },
    ]);
  });
}

/**
 * Several copies of a term in one. Apart, each has its own people, and the optimum is the term's
 * times the count. Shared, every professor may teach in every copy, and there is one laboratory.
 */
export function copiesOfTerm(term: Problem, count: number, isShared = false): Problem {
  const subjectIn = (copy: number, id: string): string => (isShared ? id : inCopy(copy, id));
  return parseProblem({
    ...term,
    weights: { ...term.weights, preference: term.weights.preference * count },
    subjects: isShared
      ? term.subjects
      : copiesOf(count, (copy) => term.subjects.map((subject) => renamed(copy, subject))),
    professors: copiesOf(count, (copy) =>
      term.professors.map((professor) => ({
        ...renamed(copy, professor),
        preferences: isShared
          ? professor.preferences
          : copiesOf(count, (other) =>
              other === copy
                ? professor.preferences.map((answer) => ({
                    ...answer,
                    subjectId: inCopy(copy, answer.subjectId),
                  }))
                : term.subjects.map(({ id }) => ({
                    subjectId: inCopy(other, id),
                    level: 'very-low' as const,
                    lab: 'no' as const,
                  })),
            ),
      })),
    ),
    studentSets: copiesOf(count, (copy) =>
      term.studentSets.map((set) => ({
        ...renamed(copy, set),
        subsetIds: set.subsetIds.map((id) => inCopy(copy, id)),
      })),
    ),
    classes: copiesOf(count, (copy) =>
      term.classes.map((offering) => ({
        ...renamed(copy, offering),
        subjectId: subjectIn(copy, offering.subjectId),
      })),
    ),
    lessons: copiesOf(count, (copy) =>
      term.lessons.map((lesson) => ({
        ...lesson,
        id: inCopy(copy, lesson.id),
        classId: inCopy(copy, lesson.classId),
        studentSetIds: lesson.studentSetIds.map((id) => inCopy(copy, id)),
      })),
    ),
    rules: copiedRules(term.rules, count, isShared),
  });
}

export function copiesOfTimetable({ placements }: Timetable, count: number): Timetable {
  return {
    placements: copiesOf(count, (copy) =>
      placements.map((placement) => ({
        ...placement,
        lessonId: inCopy(copy, placement.lessonId),
        professorId: placement.professorId && inCopy(copy, placement.professorId),
      })),
    ),
  };
}
