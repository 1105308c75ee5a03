import { z } from 'zod';
import { idSchema } from './fields';
import { LIMITS } from './limits';
import { slotSchema } from './week';

export const PINS = ['start', 'professor', 'room'] as const;

export const placementSchema = z.strictObject({
  lessonId: idSchema,
  start: slotSchema.nullable().default(null),
  /** The professor chosen for the lesson; fixed professors belong to the problem. */
  professorId: idSchema.nullable().default(null),
  roomId: idSchema.nullable().default(null),
  /** Held in the laboratory. It says which lesson that is, when a class needs it for one. */
  lab: z.boolean().default(false),
  pinned: z.array(z.enum(PINS)).default([]),
});

export const timetableSchema = z.strictObject({
  placements: z.array(placementSchema).max(LIMITS.lessons),
});

export type Placement = z.infer<typeof placementSchema>;
export type Pin = Placement['pinned'][number];
export type Timetable = z.infer<typeof timetableSchema>;

export const EMPTY_TIMETABLE: Timetable = { placements: [] };

function essenceOf({ start, professorId, roomId, lab, pinned }: Placement): string {
  return JSON.stringify([
    start?.day,
    start?.period,
    professorId,
    roomId,
    lab,
    PINS.filter((pin) => pinned.includes(pin)),
  ]);
}

/** The placements of `after` that `before` does not have just so. */
export function changedPlacements(before: Timetable, after: Timetable): Placement[] {
  const earlier = new Map(
    before.placements.map((placement) => [placement.lessonId, essenceOf(placement)]),
  );
  return after.placements.filter(
    (placement) => earlier.get(placement.lessonId) !== essenceOf(placement),
  );
}
