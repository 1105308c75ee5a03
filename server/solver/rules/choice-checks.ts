import type { RelationCheck } from '../scoring/checks';
import { type Instance, NONE } from '../model/instance';
import { aboutOwner, classNames, type Wording } from './wording';

/** 1 if the professor chosen for a seat is wrong for it. The message gets `name` and `class`. */
export function choiceCheck(
  instance: Instance,
  seat: number[],
  { kind, values }: Wording,
  isWrong: (professor: number) => boolean,
): RelationCheck {
  const [lesson] = seat;
  return {
    family: 'relation',
    lessons: [lesson],
    reads: ['professor'],
    count: ({ professor }) => Number(professor[lesson] !== NONE && isWrong(professor[lesson])),
    explain: ({ professor }) => ({
      sentence: {
        key: `rules.${kind}.broken`,
        values: {
          ...values,
          ...aboutOwner(instance, professor[lesson]),
          class: classNames(instance, seat),
        },
      },
      lessons: seat,
    }),
  };
}
