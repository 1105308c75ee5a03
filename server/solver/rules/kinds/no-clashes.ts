import { z } from 'zod';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutCrowd, aboutOwner } from '../wording';

/** Nobody, and no room, has two lessons at once. Counts the lessons beyond the first. */
export const noClashes = defineRule({
  kind: 'no-clashes',
  scopes: ['everyone'],
  params: z.strictObject({}),
  checks: (instance, scope) =>
    ownersIn(instance, scope).map((owner) => ({
      family: 'clash',
      owner,
      explain: (lessons, slot) => ({
        sentence: {
          key: 'rules.no-clashes.broken',
          values: { ...aboutOwner(instance, owner), ...aboutCrowd(instance, lessons, slot) },
        },
        lessons,
      }),
    })),
});
