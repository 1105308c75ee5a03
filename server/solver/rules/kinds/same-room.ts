import { z } from 'zod';
import type { Check } from '@/server/solver/scoring/checks';
import { NONE } from '@/server/solver/model/instance';
import { defineRule } from '../rule-kind';
import { groupsIn, pairsOf } from '../scope';
import { lessonNames } from '../wording';

/** A class stays in one room, but for going to the laboratory. Counts the pairs of lessons that do not. */
export const sameRoom = defineRule({
  kind: 'same-room',
  scopes: ['classes', 'lessons'],
  params: z.strictObject({}),
  checks: (instance, scope) =>
    (instance.problem.rooms.length < 2 ? [] : groupsIn(instance, scope))
      .flatMap(pairsOf)
      .map(([one, other]): Check => ({
        family: 'relation',
        lessons: [one, other],
        reads: ['room', 'lab'],
        count: ({ room, inLab }) =>
          Number(
            room[one] !== room[other] &&
              room[one] !== NONE &&
              room[other] !== NONE &&
              inLab[one] === inLab[other],
          ),
        explain: ({ room }) => ({
          sentence: {
            key: 'rules.same-room.broken',
            values: {
              lessons: lessonNames(instance, [one, other]),
              rooms: [one, other].map((lesson) => instance.problem.rooms[room[lesson]].name),
            },
          },
          lessons: [one, other],
        }),
      })),
});
