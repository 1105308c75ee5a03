import { HOUR } from '@/domain/teaching-hours';
import type { AgendaCheck } from '../scoring/checks';
import type { Instance } from '../model/instance';
import { aboutOwner, type Wording } from './wording';

/** A count of a professor's load, given in hundredths of an hour. Its message gets `name` and `taught`. */
export function hourCheck(
  instance: Instance,
  owner: number,
  { kind, values }: Wording,
  countOf: (taught: number) => number,
): AgendaCheck {
  return {
    family: 'agenda',
    owner,
    reads: 'load',
    shape: { is: 'of-hours' },
    count: ({ hours }) => countOf(hours[owner]),
    explain: (state) => ({
      sentence: {
        key: `rules.${kind}.broken`,
        values: { ...values, ...aboutOwner(instance, owner), taught: state.hours[owner] / HOUR },
      },
      lessons: state.lessonsOf(owner),
      owner,
    }),
  };
}
