import { z } from 'zod';
import {
  emailSchema,
  hoursSchema,
  idSchema,
  nameSchema,
  storedNameSchema,
  noteSchema,
} from './fields';
import { LIMITS } from './limits';
import { shiftsSchema, slotSchema } from './week';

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

/** Weekly teaching hours; null sets no limit. */
const hourLimits = {
  leastHours: hoursSchema.nullable().default(null),
  mostHours: hoursSchema.nullable().default(null),
};

export const contractSchema = z.strictObject({ id: idSchema, name: nameSchema, ...hourLimits });

/** Hours off both limits, as for heading the department. */
export const reductionSchema = z.strictObject({ name: nameSchema, hours: hoursSchema });

export const professorSchema = z.strictObject({
  id: idSchema,
  name: storedNameSchema,
  email: emailSchema.nullable().default(null),
  active: z.boolean().default(true),
  note: noteSchema.default(''),
  preferences: z.array(preferenceSchema).default([]),
  availability: z.array(markedSlotSchema).default([]),
  contractId: idSchema.nullable().default(null),
  /** Each takes the place of the contract's. */
  ...hourLimits,
  reductions: z.array(reductionSchema).max(LIMITS.details).default([]),
  shifts: shiftsSchema,
  /** The subjects that they taught in the term before. */
  previousSubjectIds: z.array(idSchema).default([]),
});

export type Preference = z.infer<typeof preferenceSchema>;
export type MarkedSlot = z.infer<typeof markedSlotSchema>;
export type Contract = z.infer<typeof contractSchema>;
export type Professor = z.infer<typeof professorSchema>;
