import { z } from 'zod';
import { lookUp } from '@/server/solver/model/instance';
import { idsParam } from '../params';
import { askedRooms } from '../placement-checks';
import { defineRule } from '../rule-kind';
import { LESSON_SCOPES, lessonsIn } from '../scope';

/** These lessons are in one of these rooms. Counts those that are in another, or in none. */
export const preferredRooms = defineRule({
  kind: 'preferred-rooms',
  scopes: LESSON_SCOPES,
  params: z.strictObject({ rooms: idsParam('rooms') }),
  checks: (instance, scope, { rooms }) => {
    const wanted = lookUp(instance.roomIndex, rooms);
    return lessonsIn(instance, scope).map((lesson) =>
      askedRooms(instance, lesson, wanted, 'preferred-rooms'),
    );
  },
});
