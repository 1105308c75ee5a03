import { z } from 'zod';
import type { RelationCheck } from '@/server/solver/scoring/checks';
import { lookUp, NONE } from '@/server/solver/model/instance';
import { masksOf, periodsOf } from '../masks';
import { idsParam, slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner, aboutPlacement } from '../wording';

/** Some professors may not use these rooms in these slots, though others may. Counts their lessons that do. */
export const unavailableRooms = defineRule({
  kind: 'unavailable-rooms',
  scopes: ['professors'],
  params: z.strictObject({ rooms: idsParam('rooms'), ...slotsParam }),
  checks: (instance, scope, params) => {
    const professors = ownersIn(instance, scope);
    const rooms = lookUp(instance.roomIndex, params.rooms);
    const closed = masksOf(instance, params.slots);
    const open = new Set(professors.flatMap((professor) => instance.lessonsOpenTo(professor)));
    return [...open].map((lesson): RelationCheck => {
      // A companion has a professor of its own, and its lead's room.
      const lead = instance.leadOf[lesson];
      const fixed = instance.fixedProfessors[lesson].find((one) => professors.includes(one));
      return {
        family: 'relation',
        lessons: [...new Set([lead, lesson])],
        reads: fixed === undefined ? ['start', 'room', 'professor'] : ['start', 'room'],
        count: ({ start, room, professor }) =>
          Number(
            start[lead] !== NONE &&
              rooms.includes(room[lead]) &&
              (closed[instance.dayOf[start[lead]]] & periodsOf(instance, lead, start[lead])) !==
                0 &&
              (fixed !== undefined || professors.includes(professor[lesson])),
          ),
        explain: ({ start, room, professor }) => ({
          sentence: {
            key: 'rules.unavailable-rooms.broken',
            values: {
              ...aboutOwner(instance, fixed ?? professor[lesson]),
              ...aboutPlacement(instance, lead, start[lead]),
              room: instance.problem.rooms[room[lead]].name,
            },
          },
          lessons: [lead],
        }),
      };
    });
  },
});
