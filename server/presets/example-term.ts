import { type Problem, PROBLEM_VERSION, type ProblemInput } from '@/domain/problem';
import type { Level, MarkedSlot, Preference } from '@/domain/professor';
import type { Slot } from '@/domain/week';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import {
  EXAMPLE_OUTSIDE_SUBJECTS,
  EXAMPLE_PROFESSORS,
  EXAMPLE_SUBJECTS,
  type ExampleProfessor,
  type ExampleSubject,
} from './example-data';
import { lunchBreak, personalRule, type RuleDraft, USUAL_RULES } from './usual-rules';
import { everyDayAt, type Say, usualWeek } from './usual-week';

const SUBJECTS = Object.entries<ExampleSubject>(EXAMPLE_SUBJECTS);
const [MORNING, AFTERNOON] = [
  ['8', '10'],
  ['14', '16'],
];

const periodId = (period: number): string => `period-${period}`;
const professorId = (position: number): string => `professor-${position + 1}`;

function answersOf({ wants, accepts, area }: ExampleProfessor): Preference[] {
  return SUBJECTS.map(([subjectId, subject]) => {
    const isIn = (ids: string[]): boolean => ids.includes(subjectId);
    const isOwnArea = subject.area === area;
    const otherwise: Level = isOwnArea
      ? 'indifferent'
      : subject.periods[0] <= 2
        ? 'low'
        : 'very-low';
    const level = isIn(wants) ? 'very-high' : isIn(accepts) ? 'high' : otherwise;
    return { subjectId, level, lab: isOwnArea ? subject.lab : 'no' };
  });
}

function marksOf({ cannotOn, ratherNotAt }: ExampleProfessor): MarkedSlot[] {
  if (cannotOn)
    return everyDayAt([...MORNING, ...AFTERNOON], [cannotOn]).map((slot) => ({
      ...slot,
      mark: 'cannot',
    }));
  return everyDayAt(ratherNotAt ? [ratherNotAt] : []).map((slot) => ({
    ...slot,
    mark: 'rather-not',
  }));
}

function exampleRules(say: Say): RuleDraft[] {
  const close = (periods: number[], slots: Slot[], label = ''): RuleDraft => ({
    kind: 'unavailable',
    scope: { of: 'studentSets', ids: periods.map(periodId) },
    params: { label, slots },
    tier: 'essential',
  });
  return [
    ...USUAL_RULES,
    lunchBreak(say),
    close([1, 2, 3, 4], everyDayAt(MORNING)),
    close([5, 6, 7, 8, 9], everyDayAt(AFTERNOON)),
    ...EXAMPLE_OUTSIDE_SUBJECTS.map(({ subject, period, days, at }) =>
      close([period], everyDayAt([at], days), say({ key: `example.subjects.${subject}` })),
    ),
    ...EXAMPLE_PROFESSORS.flatMap(({ situation }, position) =>
      situation
        ? {
            ...personalRule(situation, [professorId(position)]),
            note: say({ key: `presets.${situation}` }),
          }
        : [],
    ),
  ];
}

/** A term to try Horarium on, worded in the reader's language. */
export function exampleTerm(say: Say): Problem {
  const halves = ['A', 'B'].map((half) => ({
    id: `${periodId(1)}-${half}`,
    name: `${say({ key: 'example.period', values: { period: 1 } })} ${half}`,
    size: 25,
  }));
  const classes = SUBJECTS.flatMap(([subjectId, { periods, classes: count = 1 }]) =>
    Array.from({ length: count }, (_, position) => ({
      id: `${subjectId}-${position + 1}`,
      name: count > 1 ? `T${position + 1}` : '',
      subjectId,
      studentSetIds: count > 1 ? [halves[position].id] : periods.map(periodId),
    })),
  );
  return parseProblem({
    version: PROBLEM_VERSION,
    name: say({ key: 'example.name' }),
    week: usualWeek(say),
    subjects: SUBJECTS.map(([id], position) => ({
      id,
      name: say({ key: `example.subjects.${id}` }),
      code: `CC${101 + position}`,
    })),
    professors: EXAMPLE_PROFESSORS.map((professor, position) => ({
      id: professorId(position),
      name: professor.name,
      preferences: answersOf(professor),
      availability: marksOf(professor),
    })),
    studentSets: [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((period) => {
      const subsets = period === 1 ? halves : [];
      const name = say({ key: 'example.period', values: { period } });
      return [
        {
          id: periodId(period),
          name,
          size: 53 - 3 * period,
          subsetIds: subsets.map(({ id }) => id),
        },
        ...subsets,
      ];
    }),
    classes: classes.map(({ studentSetIds, ...offering }) => offering),
    lessons: classes.flatMap(({ id, studentSetIds }) =>
      [1, 2].map((number) => ({ id: `${id}.${number}`, classId: id, studentSetIds })),
    ),
    rules: exampleRules(say).map((rule, position) => ({ id: `rule-${position + 1}`, ...rule })),
  } satisfies ProblemInput);
}
