import { z } from 'zod';
import { WEEK_PATTERNS } from './class-weeks';
import { hoursSchema, idSchema, storedNameSchema } from './fields';
import { LIMITS } from './limits';
import { clockTimeSchema } from './week';

export const BOOKABLE = ['professors', 'rooms', 'studentSets'] as const;
export type Bookable = (typeof BOOKABLE)[number];

/** A time of the week by the clock, which means the same in every department's week. */
export const weeklyTimeSchema = z.strictObject({
  /** From 1 for Monday to 7 for Sunday. */
  weekday: z.int().min(1).max(7),
  startsAt: clockTimeSchema,
  endsAt: clockTimeSchema,
});

export const bookedTimeSchema = weeklyTimeSchema.extend({
  /** By the calendar of the term that it is taken from. */
  weeks: z
    .union([
      z.enum(WEEK_PATTERNS),
      z
        .array(z.strictObject({ from: z.iso.date(), to: z.iso.date() }))
        .min(1)
        .max(LIMITS.holidays),
    ])
    .default('all'),
});

/** A department has published a lesson then, holds the time for a draft, or does not lend the room then. */
export const BOOKING_CAUSES = ['published', 'held', 'not-lent'] as const;

/** All that one department learns of another's timetable: who or what is taken, when, and by whom. */
export const bookingSchema = z.strictObject({
  of: z.enum(BOOKABLE),
  id: idSchema,
  /** The other department's name. */
  by: storedNameSchema,
  why: z.enum(BOOKING_CAUSES).default('published'),
  times: z.array(bookedTimeSchema).max(LIMITS.lessons),
});

const hoursElsewhereSchema = z.strictObject({
  professorId: idSchema,
  by: storedNameSchema,
  /** Held hours are those that a draft has beyond the published ones. */
  why: z.enum(BOOKING_CAUSES).exclude(['not-lent']).default('published'),
  hours: hoursSchema,
});

/** What other departments have taken of a term's people and rooms. */
export const elsewhereSchema = z.strictObject({
  bookings: z.array(bookingSchema).max(LIMITS.rules).default([]),
  hours: z.array(hoursElsewhereSchema).max(LIMITS.rules).default([]),
});

export type WeeklyTime = z.infer<typeof weeklyTimeSchema>;
export type BookedTime = z.infer<typeof bookedTimeSchema>;
export type Booking = z.infer<typeof bookingSchema>;
export type HoursElsewhere = z.infer<typeof hoursElsewhereSchema>;
export type Elsewhere = z.infer<typeof elsewhereSchema>;
