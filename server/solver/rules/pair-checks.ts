import type { RelationCheck } from '../scoring/checks';
import { type Instance, NONE } from '../model/instance';
import { during, lessonName, when, type Wording } from './wording';

/** For two lessons, the count at each pair of their starts. */
type PairCounter = (one: number, other: number) => (oneStart: number, otherStart: number) => number;

/** A check for each pair, which counts nothing until both are placed. */
export function pairChecks(
  instance: Instance,
  pairs: [number, number][],
  { kind, values, isRigid }: Wording & Pick<RelationCheck, 'isRigid'>,
  counterOf: PairCounter,
): RelationCheck[] {
  return pairs.map(([one, other]) => {
    const countAt = counterOf(one, other);
    return {
      family: 'relation',
      lessons: [one, other],
      isRigid,
      count: ({ start }) =>
        start[one] === NONE || start[other] === NONE ? 0 : countAt(start[one], start[other]),
      explain: ({ start }) => {
        const [first, second] = [one, other].map(
          (lesson) => `${lessonName(instance, lesson)}, ${when(instance, start[lesson])},`,
        );
        const [firstRange, secondRange] = [one, other].map(
          (lesson) =>
            `${lessonName(instance, lesson)}, ${during(instance, start[lesson], lesson)},`,
        );
        return {
          sentence: {
            key: `rules.${kind}.broken`,
            values: { ...values, first, second, firstRange, secondRange },
          },
          lessons: [one, other],
        };
      },
    };
  });
}
