import type { Violation } from '@/domain/assessment';
import { groupBy } from '@/domain/names';
import { LEVELS } from '@/domain/professor';
import type { Wishes, WishesByProfessor, Workload } from '@/domain/workload';
import type { Model } from '../scoring/compile';

/** The table shows these as levels and as hours, so they are not said again. */
const SHOWN_KINDS = ['avoid-level', 'fairness', 'most-hours', 'least-hours'];

export function wishesOf(
  { instance, rules }: Model,
  { professors }: Workload,
  violations: Violation[],
): WishesByProfessor {
  const personal = new Set(
    rules
      .filter(({ rule }) => rule.scope.of === 'professors' && !SHOWN_KINDS.includes(rule.kind))
      .map(({ rule }) => rule.id),
  );
  // A violation lists everyone who teaches its lessons; its sentence names the one whose rule it is.
  const unmet = groupBy(
    violations.filter(({ ruleId }) => personal.has(ruleId ?? '')),
    ({ sentence }) => sentence.values?.name,
  );
  return Object.fromEntries(
    professors.map(({ professorId, name, duties }): [string, Wishes] => {
      const professor = instance.professorIndex.get(professorId) ?? 0;
      const hasAnswered = instance.problem.professors[professor].preferences.length > 0;
      const levels = duties.flatMap(({ classId, seat }) => {
        const lesson = instance.lessonIndex.get(seat?.lessonId ?? '');
        if (lesson === undefined || !hasAnswered) return [];
        return [[classId, LEVELS[instance.levelOf(professor, lesson)]] as const];
      });
      const own = unmet.get(name)?.filter(({ professorIds }) => professorIds.includes(professorId));
      return [
        professorId,
        { levels: Object.fromEntries(levels), unmet: own?.map(({ sentence }) => sentence) ?? [] },
      ];
    }),
  );
}
