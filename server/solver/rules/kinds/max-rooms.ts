import { z } from 'zod';
import type { Check } from '@/server/solver/scoring/checks';
import { NONE } from '@/server/solver/model/instance';
import { countParam } from '../params';
import { defineRule } from '../rule-kind';
import { groupsIn } from '../scope';
import { lessonNames } from '../wording';

/** A class's lessons, or those listed, use so many different rooms at most. Counts the rooms too many. */
export const maxRooms = defineRule({
  kind: 'max-rooms',
  scopes: ['classes', 'lessons'],
  params: z.strictObject({ most: countParam }),
  checks: (instance, scope, { most }) =>
    groupsIn(instance, scope).map((lessons): Check => {
      const roomsOf = (room: Int32Array): number => {
        let used = 0;
        for (let position = 0; position < lessons.length; position++) {
          let first = 0;
          while (room[lessons[first]] !== room[lessons[position]]) first++;
          if (first === position && room[lessons[position]] !== NONE) used++;
        }
        return used;
      };
      return {
        family: 'relation',
        lessons,
        reads: ['room'],
        count: ({ room }) => Math.max(0, roomsOf(room) - most),
        explain: ({ room }) => ({
          sentence: {
            key: 'rules.max-rooms.broken',
            values: { lessons: lessonNames(instance, lessons), used: roomsOf(room), most },
          },
          lessons,
        }),
      };
    }),
});
