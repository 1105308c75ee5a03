import { z } from 'zod';
import { MARKS } from '@/domain/professor';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner, aboutPlacement } from '../wording';

/** Professors do not teach in the slots that they marked. Counts their lessons in those slots. */
export const markedSlots = defineRule({
  kind: 'marked-slots',
  scopes: ['professors'],
  params: z.strictObject({ mark: z.enum(MARKS).meta({ words: 'marks' }) }),
  checks: (instance, scope, { mark }) =>
    ownersIn(instance, scope).map((professor) => ({
      family: 'owner-slots',
      owner: professor,
      slots: instance.problem.professors[professor].availability
        .filter((slot) => slot.mark === mark)
        .map((slot) => instance.slotNumber(slot)),
      explain: (lesson, start) => ({
        sentence: {
          key: 'rules.marked-slots.broken',
          values: {
            ...aboutOwner(instance, professor),
            ...aboutPlacement(instance, lesson, start),
            mark: { key: `marks.${mark}` },
          },
        },
        lessons: [lesson],
      }),
    })),
});
