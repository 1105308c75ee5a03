import { z } from 'zod';
import { headcountSchema, idSchema } from '@/domain/fields';
import { foldName } from '@/domain/names';
import type { Sentence } from '@/domain/sentence';
import { lookUp } from '../model/instance';
import { askedRooms } from '../rules/placement-checks';
import { seatingCheck } from '../rules/kinds/room-capacity';
import { lessonsIn } from '../rules/scope';
import { defineFact, holdersAmong } from './fact';

/** A class with a fixed room is in it. Counts the lessons that are not. */
export const fixedRoom = defineFact({
  kind: 'fixed-room',
  of: 'classes',
  setting: 'rooms',
  params: z.strictObject({ roomId: idSchema }),
  values: ({ roomId }, { rooms }) => ({ room: rooms.find(({ id }) => id === roomId)?.name ?? '' }),
  holders: ({ classes }) =>
    holdersAmong(classes, ({ fixedRoomId: roomId }) => roomId !== null && { roomId }),
  checks: (instance, scope, { roomId }) => {
    const rooms = lookUp(instance.roomIndex, [roomId]);
    const values = { room: instance.problem.rooms[rooms[0]].name };
    return lessonsIn(instance, scope).map((lesson) =>
      askedRooms(instance, lesson, rooms, 'fixed-room', values),
    );
  },
});

const needsSchema = z.strictObject({ needsLab: z.boolean(), features: z.array(z.string()) });

function describeNeeds({ needsLab, features }: z.infer<typeof needsSchema>): Sentence['values'] {
  return { needs: [...(needsLab ? [{ key: 'rules.room-features.laboratory' }] : []), ...features] };
}

/**
 * A class is in a room that has all that it needs. Counts the lessons that are not.
 * In a term that lists no rooms, the need for a laboratory goes to `lab-capacity`.
 */
export const roomFeatures = defineFact({
  kind: 'room-features',
  of: 'classes',
  setting: 'rooms',
  params: needsSchema,
  values: describeNeeds,
  holders: ({ classes, rooms }) =>
    holdersAmong(
      rooms.length === 0 ? [] : classes,
      ({ needsLab, features }) => (needsLab || features.length > 0) && { needsLab, features },
    ),
  checks: (instance, scope, needs) => {
    const rooms = instance.problem.rooms.flatMap(({ laboratory, features }, room) => {
      const had = features.map(foldName);
      const hasAll = needs.features.every((feature) => had.includes(foldName(feature)));
      return hasAll && (laboratory || !needs.needsLab) ? room : [];
    });
    return lessonsIn(instance, scope).map((lesson) =>
      askedRooms(instance, lesson, rooms, 'room-features', describeNeeds(needs)),
    );
  },
});

/** A class's room has its seats. Counts the seats short, for each lesson. */
export const classSeats = defineFact({
  kind: 'class-seats',
  of: 'classes',
  setting: 'rooms',
  params: z.strictObject({ seats: headcountSchema }),
  values: (params) => params,
  holders: ({ classes, rooms }) =>
    holdersAmong(rooms.length === 0 ? [] : classes, ({ seats }) => seats !== null && { seats }),
  checks: (instance, scope, { seats }) =>
    lessonsIn(instance, scope).map((lesson) =>
      seatingCheck(instance, lesson, seats, 'class-seats'),
    ),
});
