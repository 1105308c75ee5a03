import type { Problem } from '@/domain/problem';
import type { Rule } from '@/domain/rule';
import { EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import { slotsOf } from '@/domain/week';
import { parseProblem } from '@/server/solver/problem/parse-problem';

export interface ImpossibleTerm {
  problem: Problem;
  from: Timetable;
}

type Addition = Pick<Rule, 'id' | 'kind' | 'scope'> & { params?: Rule['params'] };

function changed(problem: Problem, change: Partial<Problem>, ...added: Addition[]): ImpossibleTerm {
  const rules = [
    ...(change.rules ?? problem.rules),
    ...added.map((rule) => ({ ...rule, tier: 'essential' })),
  ];
  return { problem: parseProblem({ ...problem, ...change, rules }), from: EMPTY_TIMETABLE };
}

function idOf(items: { id: string; name: string }[], name: string): string {
  const item = items.find((candidate) => candidate.name === name);
  if (!item) throw new Error(`The term has no "${name}".`);
  return item.id;
}

function lessonsOf({ subjects, classes, lessons }: Problem, subject: string): string[] {
  const offering = classes.find(({ subjectId }) => subjectId === idOf(subjects, subject));
  return lessons.filter(({ classId }) => classId === offering?.id).map(({ id }) => id);
}

/** Everyone but the `willing` now refuses these subjects. */
function refusing(problem: Problem, names: string[], willing: string[]): Problem['professors'] {
  const subjectIds = names.map((name) => idOf(problem.subjects, name));
  return problem.professors.map((professor) => ({
    ...professor,
    preferences: [
      ...professor.preferences.filter(({ subjectId }) => !subjectIds.includes(subjectId)),
      ...subjectIds.map((subjectId) => ({
        subjectId,
        level: willing.includes(professor.id) ? ('high' as const) : ('very-low' as const),
        lab: 'no' as const,
      })),
    ],
  }));
}

function spreadEssential({ rules }: Problem): Rule[] {
  return rules.map((rule) =>
    rule.kind === 'min-days-apart' ? { ...rule, tier: 'essential' } : rule,
  );
}

const FIFTH = '5º Período Alunos Periodizados';
const EVERY_PROFESSOR = { of: 'professors', ids: 'all' } as const;

function firstActive({ professors }: Problem, count: number): string[] {
  return professors.flatMap(({ id, active }) => (active ? id : [])).slice(0, count);
}

/** Ways to make one of the department's terms impossible, each with the term that it is tried on. */
export const IMPOSSIBLE_TERMS = {
  'a subject that all refuse': {
    term: '2015-1',
    spoil: (problem) =>
      changed(problem, { professors: refusing(problem, ['Matemática Discreta'], []) }),
  },
  'a student set with too few slots': {
    term: '2016-2',
    spoil: (problem) =>
      changed(
        problem,
        {},
        {
          id: 'added',
          kind: 'unavailable',
          scope: {
            of: 'studentSets',
            ids: [idOf(problem.studentSets, '6º Período Alunos Periodizados')],
          },
          params: { slots: slotsOf(problem.week).slice(-problem.week.periods.length) },
        },
      ),
  },
  'too few hands': {
    term: '2016-1',
    spoil: (problem) =>
      changed(
        problem,
        {},
        {
          id: 'added',
          kind: 'max-lessons',
          scope: { of: 'professors', ids: firstActive(problem, 1) },
          params: { lessons: 2 },
        },
      ),
  },
  'pins that clash': {
    term: '2017-1',
    spoil: (problem) => {
      const fifth = idOf(problem.studentSets, FIFTH);
      const lessons = problem.lessons.filter(({ studentSetIds }) => studentSetIds.includes(fifth));
      const start = slotsOf(problem.week)[0];
      const placements = [lessons[0], lessons[2]].map(({ id }) => ({
        lessonId: id,
        start,
        professorId: null,
        roomId: null,
        lab: false,
        pinned: ['start' as const],
      }));
      return { problem, from: { placements } };
    },
  },
  'two days for lessons that need three': {
    term: '2017-1',
    spoil: (problem) => {
      const subjects = ['Matemática Discreta', 'Análise de Algoritmos'];
      const [first, second] = subjects.map((subject) => lessonsOf(problem, subject));
      const ids = firstActive(problem, 1);
      return changed(
        problem,
        { professors: refusing(problem, subjects, ids) },
        { id: 'added', kind: 'max-days', scope: { of: 'professors', ids }, params: { days: 2 } },
        ...[first, [first[0], second[0]], [first[1], second[0]]].map((pair, position) => ({
          id: `apart-${position}`,
          kind: 'min-days-apart',
          scope: { of: 'lessons' as const, ids: pair },
          params: { days: 1 },
        })),
      );
    },
  },
  'two professors on one day, and classes on two': {
    term: '2017-2',
    spoil: (problem) => {
      const ids = firstActive(problem, 2);
      return changed(
        problem,
        { rules: spreadEssential(problem) },
        { id: 'added', kind: 'max-days', scope: { of: 'professors', ids }, params: { days: 1 } },
      );
    },
  },
  'two willing professors, free on Monday and Tuesday': {
    term: '2015-1',
    spoil: (problem) => {
      const ids = firstActive(problem, 2);
      const availability = slotsOf(problem.week)
        .slice(2 * problem.week.periods.length)
        .map((slot) => ({ ...slot, mark: 'cannot' as const }));
      const professors = refusing(problem, ['Matemática Discreta'], ids).map((professor) =>
        ids.includes(professor.id) ? { ...professor, availability } : professor,
      );
      const lessons = { of: 'lessons' as const, ids: lessonsOf(problem, 'Matemática Discreta') };
      return changed(
        problem,
        { professors },
        { id: 'added', kind: 'marked-slots', scope: EVERY_PROFESSOR, params: { mark: 'cannot' } },
        { id: 'apart', kind: 'min-days-apart', scope: lessons, params: { days: 2 } },
      );
    },
  },
  'classes three days apart in a full week': {
    term: '2016-1',
    spoil: (problem) =>
      changed(
        problem,
        {},
        {
          id: 'added',
          kind: 'min-days-apart',
          scope: { of: 'classes', ids: 'all' },
          params: { days: 3 },
        },
      ),
  },
  'one lesson a day, and spread classes': {
    term: '2015-2',
    spoil: (problem) =>
      changed(
        problem,
        { rules: spreadEssential(problem) },
        { id: 'added', kind: 'max-daily-span', scope: EVERY_PROFESSOR, params: { periods: 1 } },
      ),
  },
} satisfies Record<string, { term: string; spoil: (problem: Problem) => ImpossibleTerm }>;
