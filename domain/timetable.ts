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
  /** Those chosen beside them, where the class has several open shares. */
  coProfessorIds: z.array(idSchema.nullable()).max(LIMITS.openShares).optional(),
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

/** The professors chosen for a lesson. */
export function chosenIn({ professorId, coProfessorIds = [] }: Placement): string[] {
  return [professorId, ...coProfessorIds].filter((id) => id !== null);
}

function areAlike(first: Placement | undefined, second: Placement): boolean {
  return (
    first !== undefined &&
    first.start?.day === second.start?.day &&
    first.start?.period === second.start?.period &&
    first.professorId === second.professorId &&
    first.coProfessorIds?.join() === second.coProfessorIds?.join() &&
    first.roomId === second.roomId &&
    first.lab === second.lab &&
    PINS.every((pin) => first.pinned.includes(pin) === second.pinned.includes(pin))
  );
}

/** The placements of `after` that `before` does not have just so. */
export function changedPlacements(before: Timetable, after: Timetable): Placement[] {
  const earlier = new Map(before.placements.map((placement) => [placement.lessonId, placement]));
  return after.placements.filter(
    (placement) => !areAlike(earlier.get(placement.lessonId), placement),
  );
}
