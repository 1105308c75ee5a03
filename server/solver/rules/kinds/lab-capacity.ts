import { z } from 'zod';
import { LIMITS } from '@/domain/limits';
import { defineRule } from '../rule-kind';
import { aboutCrowd } from '../wording';

/** No more lessons need a laboratory at once than there are. The n-th lesson too many counts n. */
export const labCapacity = defineRule({
  kind: 'lab-capacity',
  scopes: ['everyone'],
  params: z.strictObject({ labs: z.int().min(1).max(LIMITS.rooms) }),
  checks: (instance, _scope, { labs }) => [
    {
      family: 'pool',
      lessons: 'in-lab',
      capacity: labs,
      explain: (lessons, slot) => ({
        sentence: {
          key: 'rules.lab-capacity.broken',
          values: { ...aboutCrowd(instance, lessons, slot), labs },
        },
        lessons,
      }),
    },
  ],
});
