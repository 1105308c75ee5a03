import { z } from 'zod';
import type { Check, Finding } from '@/server/solver/scoring/checks';
import { NONE } from '@/server/solver/model/instance';
import { LabUse } from '@/server/solver/model/lab-use';
import { defineRule } from '../rule-kind';
import { lessonsIn } from '../scope';
import { lessonName } from '../wording';

/** A laboratory is kept for the lessons that need one, or whose class has it as its fixed room. Counts the others in one. */
export const spareLabs = defineRule({
  kind: 'spare-labs',
  scopes: ['classes'],
  params: z.strictObject({}),
  checks: (instance, scope) => {
    const { rooms } = instance.problem;
    if (!rooms.some(({ laboratory }) => laboratory)) return [];
    const labUse = new LabUse(instance);
    const isLab = (room: number): boolean => room !== NONE && rooms[room].laboratory;
    return lessonsIn(instance, scope).flatMap((lesson): Check | never[] => {
      const { needsLab, fixedRoomId } = instance.offeringOf(lesson);
      if (needsLab || fixedRoomId !== null) return [];
      const explain = (room: number): Finding => ({
        sentence: {
          key: 'rules.spare-labs.broken',
          values: { lesson: lessonName(instance, lesson), room: rooms[room].name },
        },
        lessons: [lesson],
      });
      // A cost of the room alone is kept in a table, which the search reads when it picks a room.
      if (!labUse.mayUseLab(lesson))
        return { family: 'room', lesson, count: (room) => Number(isLab(room)), explain };
      return {
        family: 'relation',
        lessons: [lesson],
        reads: ['room', 'lab'],
        count: ({ room, inLab }) => Number(inLab[lesson] === 0 && isLab(room[lesson])),
        explain: ({ room }) => explain(room[lesson]),
      };
    });
  },
});
