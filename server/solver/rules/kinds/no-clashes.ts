import { z } from 'zod';
import type { Check } from '@/server/solver/scoring/checks';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { essentialRoomSets, isVirtual, realRoomsCheck } from '../virtual-rooms';
import { aboutCrowd, aboutOwner } from '../wording';

/**
 * Nobody, and no real room, has two lessons at once. Counts the lessons beyond the first, and the
 * real rooms that lessons in virtual ones lack.
 */
export const noClashes = defineRule({
  kind: 'no-clashes',
  scopes: ['everyone'],
  params: z.strictObject({}),
  checks: (instance, scope) => {
    const clashes = ownersIn(instance, scope)
      .filter((owner) => !isVirtual(instance, owner))
      .map((owner): Check => ({
        family: 'clash',
        owner,
        explain: (lessons, slot) => ({
          sentence: {
            key: 'rules.no-clashes.broken',
            values: { ...aboutOwner(instance, owner), ...aboutCrowd(instance, lessons, slot) },
          },
          lessons,
        }),
      }));
    const sets = instance.remember(essentialRoomSets);
    return sets.some(({ length }) => length > 0)
      ? [...clashes, realRoomsCheck(instance, sets)]
      : clashes;
  },
});
