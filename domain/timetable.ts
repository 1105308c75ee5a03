import { z } from 'zod';
import { idSchema } from './fields';
import { LIMITS } from './limits';
import { slotSchema } from './week';

export const placementSchema = z.strictObject({
  lessonId: idSchema,
  start: slotSchema.nullable().default(null),
  /** The professor chosen for the lesson; fixed professors belong to the problem. */
  professorId: idSchema.nullable().default(null),
  roomId: idSchema.nullable().default(null),
  /** Held in the laboratory. It says which lesson that is, when a class needs it for one. */
  lab: z.boolean().default(false),
  pinned: z.array(z.enum(['start', 'professor', 'room'])).default([]),
});

export const timetableSchema = z.strictObject({
  placements: z.array(placementSchema).max(LIMITS.lessons),
});

export type Placement = z.infer<typeof placementSchema>;
export type Pin = Placement['pinned'][number];
export type Timetable = z.infer<typeof timetableSchema>;

export const EMPTY_TIMETABLE: Timetable = { placements: [] };
