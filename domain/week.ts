import { z } from 'zod';
import { hoursSchema, idSchema, storedNameSchema } from './fields';
import { LIMITS } from './limits';

export const clockTimeSchema = z.iso.time({ precision: -1 });

export const SHIFTS = ['morning', 'afternoon', 'night'] as const;
export type Shift = (typeof SHIFTS)[number];
/** When someone works or studies; none means at any time. */
export const shiftsSchema = z.array(z.enum(SHIFTS)).max(SHIFTS.length).default([]);

const daySchema = z.strictObject({
  id: idSchema,
  name: storedNameSchema,
  /** From 1 for Monday to 7 for Sunday; null leaves it to the name. */
  weekday: z.int().min(1).max(7).nullable().default(null),
});

export const periodSchema = z.strictObject({
  id: idSchema,
  name: storedNameSchema,
  startsAt: clockTimeSchema.nullable().default(null),
  endsAt: clockTimeSchema.nullable().default(null),
  /** Its shift and slots in SIGAA, such as M12; null leaves it to the clock times. */
  sigaa: z
    .stringFormat('sigaa', /^[MTN][1-9]{1,9}$/)
    .nullable()
    .default(null),
  // Null leaves each of these to the clock times: see clock.ts.
  shift: z.enum(SHIFTS).nullable().default(null),
  /** The teaching hours that it counts as. */
  hours: hoursSchema.positive().nullable().default(null),
  /** Whether a lesson may run on into the next period. */
  runsOn: z.boolean().nullable().default(null),
  /** Whether it is the first of a block, where meeting patterns have lessons start. */
  startsBlock: z.boolean().nullable().default(null),
});

export const weekSchema = z.strictObject({
  days: z.array(daySchema).min(1).max(LIMITS.days),
  periods: z.array(periodSchema).min(1).max(LIMITS.periodsPerDay),
});

/** Holds ids, not positions, so it keeps its meaning when the week gains a day or a period. */
export const slotSchema = z.strictObject({ day: idSchema, period: idSchema });

export type Period = z.infer<typeof periodSchema>;
export type Week = z.infer<typeof weekSchema>;
export type Slot = z.infer<typeof slotSchema>;

export function slotKey(slot: Slot): string {
  return `${slot.day}/${slot.period}`;
}

/** Every slot, day by day: a slot's position is day × periods a day + period. */
export function slotsOf(week: Week): Slot[] {
  return week.days.flatMap((day) =>
    week.periods.map((period) => ({ day: day.id, period: period.id })),
  );
}

export function slotPositions(week: Week): Map<string, number> {
  return new Map(slotsOf(week).map((slot, position) => [slotKey(slot), position]));
}

export function slotName(week: Week, position: number): string {
  const { days, periods } = week;
  return `${days[Math.floor(position / periods.length)].name} ${periods[position % periods.length].name}`;
}
