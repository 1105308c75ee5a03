import { z } from 'zod';
import { idSchema } from './fields';
import { PERSPECTIVES } from './sheet';

/** Formats for reading a timetable, and formats that hold the whole term; each is a file name's ending. */
export const HANDOUT_FORMATS = ['pdf', 'xlsx', 'csv', 'ics'] as const;
export const TERM_FORMATS = ['json', 'm-fet.xml', 'solutions.json', 'fet'] as const;

export type HandoutFormat = (typeof HANDOUT_FORMATS)[number];

/** Whose weeks: one member's, each member's of a perspective, or with neither, everyone's from every side. */
export const selectionSchema = z.object({
  of: z.enum(PERSPECTIVES).optional(),
  id: idSchema.optional(),
});

export type Selection = z.infer<typeof selectionSchema>;

/** A selection of exactly one week. */
export const focusSchema = z.union([
  z.object({ of: z.literal('department').default('department') }),
  z.object({ of: z.enum(PERSPECTIVES).exclude(['department']), id: idSchema }),
]);

export const CALENDAR_PATH = '/api/calendar/';
export const PUBLIC_CALENDAR_PATH = `${CALENDAR_PATH}public/`;
