import { z } from 'zod';
import type { Check } from '../../scoring/checks';
import { lookUp, NONE } from '../../model/instance';
import { anyIdsParam } from '../params';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES, lessonsIn } from '../scope';
import { lessonName, lessonNames } from '../wording';

/** These lessons are their students' last of the day. Counts the lessons that are not. */
export const endsDay = defineRule({
  kind: 'ends-day',
  scopes: LESSON_SCOPES,
  params: z.strictObject({ taughtBy: anyIdsParam('professors') }),
  checks: (instance, scope, { taughtBy }) => {
    const { dayOf, leavesOfLesson, fixedProfessors } = instance;
    const professors = lookUp(instance.professorIndex, taughtBy);
    return lessonsIn(instance, scope).map((lesson): Check => {
      const leaves = new Set(leavesOfLesson[lesson]);
      const others = [...instance.lessons.keys()].filter(
        (other) => other !== lesson && leavesOfLesson[other].some((leaf) => leaves.has(leaf)),
      );
      const isAlways =
        professors.length === 0 ||
        fixedProfessors[lesson].some((professor) => professors.includes(professor));
      const follows = (start: Int32Array, other: number): boolean =>
        start[other] > start[lesson] && dayOf[start[other]] === dayOf[start[lesson]];
      return {
        family: 'relation',
        lessons: [lesson, ...others],
        reads: isAlways ? ['start'] : ['start', 'professor'],
        count: ({ start, professor }) => {
          if (start[lesson] === NONE || !(isAlways || professors.includes(professor[lesson])))
            return 0;
          for (const other of others) if (follows(start, other)) return 1;
          return 0;
        },
        explain: ({ start }) => {
          const later = others.filter((other) => follows(start, other));
          return {
            sentence: {
              key: 'rules.ends-day.broken',
              values: {
                lesson: lessonName(instance, lesson),
                lessons: lessonNames(instance, later),
              },
            },
            lessons: [lesson, ...later],
          };
        },
      };
    });
  },
});
