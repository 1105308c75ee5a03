import { z } from 'zod';
import { byId } from '@/domain/names';
import { NONE } from '../instance';
import { defineRule } from './rule-kind';
import { lessonName } from './wording';

/** A lesson's students fit in its room. Counts the students too many. */
export const roomCapacity = defineRule({
  kind: 'room-capacity',
  scopes: ['everyone'],
  params: z.strictObject({}),
  checks: (instance) => {
    const { rooms, studentSets } = instance.problem;
    const sets = byId(studentSets);
    return instance.lessons.map(({ size, studentSetIds }, lesson) => {
      const students =
        size ?? studentSetIds.reduce((sum, id) => sum + (sets.get(id)?.size ?? 0), 0);
      const seatsIn = (room: number): number => rooms[room].capacity ?? students;
      return {
        family: 'room',
        lesson,
        count: (room) => (room === NONE ? 0 : Math.max(0, students - seatsIn(room))),
        explain: (room) => ({
          sentence: {
            key: 'rules.room-capacity.broken',
            values: {
              lesson: lessonName(instance, lesson),
              students,
              room: rooms[room].name,
              seats: seatsIn(room),
            },
          },
          lessons: [lesson],
        }),
      };
    });
  },
});
