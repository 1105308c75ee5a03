import { z } from 'zod';
import { byId } from '@/domain/names';
import type { LessonPlacementCheck } from '@/server/solver/scoring/checks';
import { type Instance, NONE } from '@/server/solver/model/instance';
import { defineRule } from '../rule-kind';
import { lessonName } from '../wording';

export function seatingCheck(
  instance: Instance,
  lesson: number,
  students: number,
  kind: string,
): LessonPlacementCheck {
  const { rooms } = instance.problem;
  const seatsIn = (room: number): number => rooms[room].capacity ?? students;
  return {
    family: 'room',
    lesson,
    count: (room) => (room === NONE ? 0 : Math.max(0, students - seatsIn(room))),
    explain: (room) => ({
      sentence: {
        key: `rules.${kind}.broken`,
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
}

/** A lesson's students fit in its room, unless its class has seats of its own. Counts the students too many. */
export const roomCapacity = defineRule({
  kind: 'room-capacity',
  scopes: ['everyone'],
  params: z.strictObject({}),
  checks: (instance) => {
    const sets = byId(instance.problem.studentSets);
    return instance.lessons.flatMap(({ size, studentSetIds }, lesson) => {
      if (instance.offeringOf(lesson).seats !== null) return [];
      const students =
        size ?? studentSetIds.reduce((sum, id) => sum + (sets.get(id)?.size ?? 0), 0);
      return seatingCheck(instance, lesson, students, 'room-capacity');
    });
  },
});
