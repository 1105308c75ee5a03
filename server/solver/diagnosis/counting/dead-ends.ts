import { groupBy } from '@/domain/names';
import { classNames, someLessons, someOf } from '@/server/solver/rules/wording';
import type { Choice } from './choice';
import { type Obstacle, obstacle } from './obstacle';
import type { Options } from './options';

/** Lessons with no professor, start or room left, subject by subject. */
export function* deadEnds({ instance, professors, starts, rooms }: Options): Iterable<Obstacle> {
  const stuck = (choices: (Choice | undefined)[]): Iterable<number[]> =>
    groupBy(
      [...instance.lessons.keys()].filter((lesson) => choices[lesson]?.values.length === 0),
      (lesson) => instance.subjectOf[lesson],
    ).values();
  const causesOf = (choices: (Choice | undefined)[], lessons: number[]): Obstacle['causes'] =>
    lessons.flatMap((lesson) => choices[lesson]?.causes ?? []);

  for (const lessons of stuck(professors)) {
    const classes = someOf(classNames(instance, lessons));
    yield obstacle('noProfessor', { classes }, causesOf(professors, lessons));
  }
  for (const [name, choices] of [
    ['noStart', starts],
    ['noRoom', rooms],
  ] as const)
    for (const lessons of stuck(choices))
      yield obstacle(name, { lessons: someLessons(instance, lessons) }, causesOf(choices, lessons));
}
