import type { Scope } from '@/domain/rule';
import type { RelationCheck, State } from '../scoring/checks';
import { type Instance, lookUp, NONE } from '../model/instance';
import { lessonsIn } from './scope';
import { lessonName, lessonNames, type Wording } from './wording';

export const EDGES = ['first', 'last'] as const;
export const ATTENDERS = ['students', 'professors'] as const;

interface DayEdge {
  edge: (typeof EDGES)[number];
  whose: (typeof ATTENDERS)[number];
  taughtBy: string[];
}

/** The professors who teach a lesson, or whom the solver could choose for it. */
function possibleProfessors(instance: Instance, lesson: number): number[] {
  const open = instance.lessons[lesson].needsProfessor ? instance.activeProfessors : [];
  return [...instance.fixedProfessors[lesson], ...open];
}

function teaches(instance: Instance, state: State, professor: number, lesson: number): boolean {
  return (
    state.professor[lesson] === professor || instance.fixedProfessors[lesson].includes(professor)
  );
}

function shareProfessor(instance: Instance, state: State, lesson: number, other: number): boolean {
  const chosen = state.professor[lesson];
  if (chosen !== NONE && teaches(instance, state, chosen, other)) return true;
  for (const professor of instance.fixedProfessors[lesson])
    if (teaches(instance, state, professor, other)) return true;
  return false;
}

/** 1 for each lesson that has another of its people's on the wrong side of it. The message gets `lesson` and `lessons`. */
export function dayEdgeChecks(
  instance: Instance,
  scope: Scope,
  { kind, values }: Wording,
  { edge, whose, taughtBy }: DayEdge,
): RelationCheck[] {
  const { dayOf, leadOf } = instance;
  const wanted = lookUp(instance.professorIndex, taughtBy);
  const outwards = edge === 'last' ? 1 : -1;
  const isOfStudents = whose === 'students';

  const checkOf = (lesson: number): RelationCheck => {
    const owners = isOfStudents
      ? instance.leavesOfLesson[lesson]
      : possibleProfessors(instance, lesson);
    const others = [...new Set(owners.flatMap((owner) => instance.lessonsOpenTo(owner)))]
      .filter((other) => leadOf[other] !== leadOf[lesson] && instance.meet(lesson, other))
      .sort((first, second) => first - second);
    const lessons = [lesson, ...others];
    const isAlways =
      wanted.length === 0 || instance.fixedProfessors[lesson].some((one) => wanted.includes(one));
    const sharesAlways =
      isOfStudents || lessons.every((one) => !instance.lessons[one].needsProfessor);
    const isBeyond = (state: State, other: number): boolean => {
      const { start } = state;
      return (
        start[other] !== NONE &&
        dayOf[start[other]] === dayOf[start[lesson]] &&
        (start[other] - start[lesson]) * outwards > 0 &&
        (sharesAlways || shareProfessor(instance, state, lesson, other))
      );
    };
    return {
      family: 'relation',
      lessons,
      reads: isAlways && sharesAlways ? ['start'] : ['start', 'professor'],
      count: (state) => {
        if (state.start[lesson] === NONE) return 0;
        if (!isAlways && !wanted.includes(state.professor[lesson])) return 0;
        for (const other of others) if (isBeyond(state, other)) return 1;
        return 0;
      },
      explain: (state) => {
        const beyond = others.filter((other) => isBeyond(state, other));
        const names = {
          lesson: lessonName(instance, lesson),
          lessons: lessonNames(instance, beyond),
        };
        return {
          sentence: { key: `rules.${kind}.broken`, values: { ...values, ...names } },
          lessons: [lesson, ...beyond],
        };
      },
    };
  };

  // A lesson's further professors are on its companions.
  return lessonsIn(instance, scope)
    .flatMap((lesson) => [lesson, ...(isOfStudents ? [] : (instance.companions.get(lesson) ?? []))])
    .map(checkOf);
}
