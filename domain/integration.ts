// What the university's other systems read. These schemas shape the answers and make the OpenAPI
// document, so their descriptions are its text. Within v1, fields are only ever added.
import { z } from 'zod';
import { WEEK_PATTERNS } from './class-weeks';

export const API_PATH = '/api/v1';
export const OPENAPI_PATH = `${API_PATH}/openapi.json`;

const id = z
  .string()
  .describe('Unique among things of its kind in the term; it outlasts versions.');
const hours = z.number().min(0);
const clockTime = z.iso.time({ precision: -1 }).nullable();
const dateRange = z.object({ from: z.iso.date(), to: z.iso.date() });

const department = z.object({
  id: z.uuid(),
  name: z.string(),
  timeZone: z.string().describe('The IANA zone of every date and clock time.'),
});

const term = z.object({
  id: z.uuid(),
  name: z.string(),
  startsOn: z.iso.date().nullable(),
  endsOn: z.iso.date().nullable(),
  version: z.int().min(1).describe('The number of the published version.'),
  publishedAt: z.iso.datetime(),
});

const professor = z.object({
  id,
  name: z.string(),
  email: z.string().nullable().describe('What to match a professor by in another system.'),
});

const classNames = {
  outsideId: z.string().nullable().describe('What the university’s own system calls the class.'),
  codes: z.array(z.string()).describe('Its subject’s code, then any it is cross-listed under.'),
};

const weeks = z
  .union([z.enum(WEEK_PATTERNS), z.array(dateRange)])
  .describe('When the class meets: a pattern, or ranges of dates with both ends included.');

const lesson = z.object({
  id,
  time: z
    .object({
      day: z.string().describe('The department’s name for it.'),
      weekday: z.int().min(1).max(7).nullable().describe('From 1 for Monday to 7 for Sunday.'),
      periods: z.array(z.string()).describe('The names of the periods that it fills.'),
      startsAt: clockTime,
      endsAt: clockTime,
      dates: z
        .array(z.iso.date())
        .nullable()
        .describe('Every date on which it is held, without holidays. Null if the term has none.'),
    })
    .nullable()
    .describe('Null for a lesson that was published without a time.'),
  professorIds: z.array(id),
  studentSetIds: z.array(id),
  roomId: id.nullable(),
  inLaboratory: z.boolean(),
});

const offering = z.object({
  id,
  ...classNames,
  subject: z.string(),
  name: z.string().describe('What tells it from its subject’s other classes, such as T01.'),
  seats: z.int().min(0).nullable(),
  weeks,
  toBeHired: z.boolean().describe('Whether some of its hours wait for someone to be hired.'),
  sigaa: z
    .object({
      code: z.string().describe('Such as 24M12.'),
      isGuessed: z
        .boolean()
        .describe('True unless the term’s week sets each period’s SIGAA slots.'),
    })
    .nullable(),
  lessons: z.array(lesson),
});

const duty = z.object({
  classId: id,
  ...classNames,
  title: z.string(),
  weeks,
  classHours: hours.describe('The whole class’s, in a week in which it meets.'),
  shareHours: hours.describe('This part’s, in a week in which the class meets.'),
  hours: hours.describe('This part’s weekly hours, averaged over the term.'),
});

export const termListSchema = z.object({
  department,
  terms: z.array(term).describe('Each at its latest version; the last to be published is first.'),
});

export const publishedTimetableSchema = z.object({
  department,
  term,
  holidays: z.array(dateRange),
  professors: z.array(professor),
  studentSets: z.array(
    z.object({ id, name: z.string(), programme: z.string().nullable(), subsetIds: z.array(id) }),
  ),
  rooms: z.array(
    z.object({
      id,
      name: z.string(),
      building: z.string().nullable(),
      capacity: z.int().min(0).nullable(),
    }),
  ),
  classes: z.array(offering),
});

export const publishedWorkloadSchema = z.object({
  department,
  term,
  professors: z.array(
    professor.extend({
      contract: z.string().nullable(),
      leastHours: hours.nullable().describe('After reductions.'),
      mostHours: hours.nullable().describe('After reductions.'),
      reducedHours: hours.describe('The sum of the reductions, whose reasons are not given.'),
      hours: hours.describe('Weekly teaching hours in this department, averaged over the term.'),
      hoursElsewhere: hours.describe(
        'In other departments, as the version had them. They count toward the limits too.',
      ),
      duties: z.array(duty),
    }),
  ),
  toBeHired: z.array(duty).describe('Hours that wait for someone to be hired.'),
  unassigned: z.array(duty).describe('Hours whose professor is still to be chosen.'),
});

/** RFC 9457. */
export const problemDetailsSchema = z.object({
  title: z.string(),
  status: z.int(),
  detail: z.string().describe('The cause, in English or Portuguese as Accept-Language asks.'),
});

export type TermList = z.infer<typeof termListSchema>;
export type PublishedTimetable = z.infer<typeof publishedTimetableSchema>;
export type PublishedWorkload = z.infer<typeof publishedWorkloadSchema>;

/** What every answer about a version starts with. */
export type Heading = Pick<PublishedTimetable, 'department' | 'term'>;

export const TERM_DOCUMENTS = ['timetable', 'workload'] as const;
export type TermDocument = (typeof TERM_DOCUMENTS)[number];
