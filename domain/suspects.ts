import type { Problem } from './problem';
import type { Sentence } from './sentence';

/** Signs that a term lacks what any real one has, so that "feasible" may mean little. */
export function suspectsOf({
  lessons,
  professors,
}: Pick<Problem, 'lessons' | 'professors'>): Sentence[] {
  const active = lessons.filter((lesson) => lesson.active);
  const signs = {
    noClasses: active.length === 0,
    noStudents:
      active.length > 1 && active.every(({ studentSetIds }) => studentSetIds.length === 0),
    noProfessors: professors.length === 0 && active.some(({ needsProfessor }) => needsProfessor),
  };
  return Object.entries(signs).flatMap(([sign, isShown]) =>
    isShown ? { key: `sheets.suspects.${sign}` } : [],
  );
}
