import { z } from 'zod';
import { emailSchema, idSchema, noteSchema, storedNameSchema } from './fields';
import { slotSchema } from './week';

/** Best first: a level's position is its penalty. */
export const LEVELS = ['very-high', 'high', 'indifferent', 'low', 'very-low'] as const;
export const LAB_NEEDS = ['no', 'one', 'all'] as const;
export const MARKS = ['cannot', 'rather-not'] as const;

export type Level = (typeof LEVELS)[number];
export type LabNeed = (typeof LAB_NEEDS)[number];
export type Mark = (typeof MARKS)[number];

export const UNANSWERED_LEVEL: Level = 'indifferent';

export const preferenceSchema = z.strictObject({
  subjectId: idSchema,
  level: z.enum(LEVELS),
  lab: z.enum(LAB_NEEDS).default('no'),
});

export const markedSlotSchema = slotSchema.extend({ mark: z.enum(MARKS) });

export const professorSchema = z.strictObject({
  id: idSchema,
  name: storedNameSchema,
  email: emailSchema.nullable().default(null),
  active: z.boolean().default(true),
  note: noteSchema.default(''),
  preferences: z.array(preferenceSchema).default([]),
  availability: z.array(markedSlotSchema).default([]),
});

export type Preference = z.infer<typeof preferenceSchema>;
export type MarkedSlot = z.infer<typeof markedSlotSchema>;
export type Professor = z.infer<typeof professorSchema>;
