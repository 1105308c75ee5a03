import { z } from 'zod';
import type { Check } from '@/server/solver/scoring/checks';
import { defineRule } from '../rule-kind';
import { lessonName } from '../wording';

/** A lesson that needs a laboratory is in a room that is one. Counts those that are not. */
export const labRooms = defineRule({
  kind: 'lab-rooms',
  scopes: ['everyone'],
  params: z.strictObject({}),
  checks: (instance) => {
    const labs = instance.problem.rooms.flatMap(({ laboratory }, room) => (laboratory ? room : []));
    // A class's own need is a fact, which counts by itself.
    const lessons = [...Array(instance.ownLessonCount).keys()].filter(
      (lesson) => instance.problem.rooms.length === 0 || !instance.offeringOf(lesson).needsLab,
    );
    return lessons.map((lesson): Check => ({
      family: 'relation',
      lessons: [lesson],
      reads: ['room', 'lab'],
      asksRooms: labs,
      count: ({ inLab, room }) => Number(inLab[lesson] === 1 && !labs.includes(room[lesson])),
      explain: () => ({
        sentence: {
          key: 'rules.lab-rooms.broken',
          values: { lesson: lessonName(instance, lesson) },
        },
        lessons: [lesson],
      }),
    }));
  },
});
