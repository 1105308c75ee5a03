import { groupBy } from '@/domain/names';
import type { Class, Lesson, Problem, Share } from '@/domain/problem';
import { HOUR, TeachingHours } from '@/domain/teaching-hours';

/** A share for each named professor, of the hours that they have now. */
function namedShares(hours: TeachingHours, offering: Class, lessons: Lesson[]): Share[] {
  const active = lessons.filter((lesson) => lesson.active);
  const totals = new Map(
    lessons.flatMap((lesson) => lesson.fixedProfessorIds.map((id) => [id, 0])),
  );
  hours.loadsOf(offering, active, 1).forEach(({ fixed }, position) => {
    active[position].fixedProfessorIds.forEach((id, place) => {
      totals.set(id, (totals.get(id) ?? 0) + fixed[place]);
    });
  });
  return [...totals].map(([professorId, total]) => ({ professorId, hours: total / HOUR }));
}

/** The term with these classes marked “to be hired”. Professors who are named for them keep their hours. */
export function withVacancies(problem: Problem, classIds: string[]): Problem {
  const marked = new Set(classIds);
  const hours = new TeachingHours(problem.week);
  const lessonsOf = groupBy(problem.lessons, ({ classId }) => classId);
  return {
    ...problem,
    classes: problem.classes.map((offering) => {
      if (!marked.has(offering.id)) return offering;
      const shares = namedShares(hours, offering, lessonsOf.get(offering.id) ?? []);
      return { ...offering, toBeHired: true, shares };
    }),
    lessons: problem.lessons.map((lesson) =>
      marked.has(lesson.classId) ? { ...lesson, needsProfessor: false } : lesson,
    ),
  };
}
