import { z } from 'zod';
import { slotsOutside } from '@/domain/clock';
import type { Problem } from '@/domain/problem';
import { shiftsOfSets } from '@/domain/student-sets';
import { type Shift, SHIFTS, shiftsSchema } from '@/domain/week';
import { ownersIn } from '../rules/scope';
import { aboutOwner, aboutPlacement } from '../rules/wording';
import { defineFact, type Fact, holdersAmong } from './fact';

function withinShifts(
  kind: string,
  of: 'professors' | 'studentSets',
  peopleOf: (problem: Problem) => { id: string; shifts: Shift[] }[],
): Fact {
  return defineFact({
    kind,
    of,
    setting: 'shifts',
    params: z.strictObject({ shifts: shiftsSchema }),
    values: ({ shifts }) => ({ shifts: shifts.map((shift) => ({ key: `shifts.${shift}` })) }),
    holders: (problem) =>
      holdersAmong(
        peopleOf(problem),
        ({ shifts }) =>
          shifts.length > 0 && { shifts: SHIFTS.filter((one) => shifts.includes(one)) },
      ),
    checks: (instance, scope, { shifts }) => {
      const slots = slotsOutside(instance.problem.week, shifts).map((slot) =>
        instance.slotNumber(slot),
      );
      return ownersIn(instance, scope).map((owner) => ({
        family: 'owner-slots',
        owner,
        slots,
        explain: (lesson, start) => ({
          sentence: {
            key: `rules.${kind}.broken`,
            values: { ...aboutOwner(instance, owner), ...aboutPlacement(instance, lesson, start) },
          },
          lessons: [lesson],
        }),
      }));
    },
  });
}

/** People have lessons only in their shifts. Each counts the periods outside. */
export const professorShifts = withinShifts(
  'professor-shifts',
  'professors',
  ({ professors }) => professors,
);

export const studentShifts = withinShifts('student-shifts', 'studentSets', ({ studentSets }) => {
  const shifts = shiftsOfSets(studentSets);
  return studentSets
    .filter(({ subsetIds }) => subsetIds.length === 0)
    .map(({ id }) => ({ id, shifts: shifts.get(id) ?? [] }));
});
