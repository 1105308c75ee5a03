import { z } from 'zod';
import { LIMITS } from './limits';
import { READY_WEEKS } from './ready-weeks';
import type { Sentence } from './sentence';
import type { Week } from './week';

/** What a table's rows are about, in the order in which they are taken in: later ones refer to earlier. */
export const TABLE_KINDS = [
  'periods',
  'rooms',
  'contracts',
  'professors',
  'studentSets',
  'subjects',
  'classes',
  'preferences',
  'grid',
  'timetable',
] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** The columns of each kind's template. A grid has a `gridLevel` or `gridLab` column for each subject. */
export const FIELDS_OF = {
  periods: ['period', 'start', 'end', 'shifts', 'hours', 'sigaa'],
  rooms: ['room', 'capacity', 'building', 'lab', 'features'],
  contracts: ['contract', 'leastHours', 'mostHours'],
  professors: [
    'professor',
    'email',
    'active',
    'contract',
    'leastHours',
    'mostHours',
    'reductions',
    'shifts',
  ],
  studentSets: ['students', 'programme', 'shifts', 'size', 'parent'],
  subjects: ['subject', 'code'],
  classes: [
    'subject',
    'code',
    'class',
    'students',
    'size',
    'hours',
    'lessons',
    'duration',
    'professor',
    'times',
    'room',
    'lab',
    'features',
    'weeks',
    'avoided',
    'outsideId',
  ],
  preferences: ['professor', 'email', 'subject', 'level', 'lab'],
  grid: ['professor', 'email', 'subject', 'timestamp', 'gridLevel', 'gridLab'],
  timetable: [
    'subject',
    'class',
    'lesson',
    'students',
    'day',
    'start',
    'sigaa',
    'professor',
    'room',
    'lab',
    'id',
  ],
} as const satisfies Record<TableKind, string[]>;

/** A week grid's columns of classes: each is a day or a time, a room, or a student set. */
export const WEEK_GRID_FIELDS = ['gridLesson', 'gridRoom', 'gridStudents'] as const;

const OFFERING = [
  ...FIELDS_OF.classes,
  ...FIELDS_OF.timetable,
  ...([
    'number',
    'programme',
    'stage',
    'shifts',
    'enrolled',
    'termHours',
    'credits',
    'share',
    'classCount',
  ] as const),
  ...([
    'end',
    'firstDate',
    'lastDate',
    'building',
    'campus',
    'activity',
    'term',
    'partHours',
    'otherCodes',
    'toBeHired',
  ] as const),
  ...WEEK_GRID_FIELDS,
];

/** All that a table of each kind can say. Classes and a timetable are one kind of table, with few times or many. */
export const READ_IN = {
  periods: FIELDS_OF.periods,
  rooms: [...FIELDS_OF.rooms, 'campus', 'roomType'],
  contracts: FIELDS_OF.contracts,
  professors: [...FIELDS_OF.professors, 'classCount'],
  studentSets: FIELDS_OF.studentSets,
  subjects: [...FIELDS_OF.subjects, 'number', 'hours', 'termHours', 'credits'],
  classes: [...new Set(OFFERING)],
  preferences: [
    ...FIELDS_OF.preferences,
    'code',
    'rank',
    'score',
    'choice',
    'classCount',
    'timestamp',
  ],
  grid: [...FIELDS_OF.grid, 'gridRank', 'gridScore', 'classCount'],
  timetable: [...new Set(OFFERING)],
} as const satisfies Record<TableKind, readonly string[]>;

export type Field = (typeof READ_IN)[TableKind][number];
export type Column = Field | 'ignored';
export const COLUMNS: Column[] = ['ignored', ...new Set(Object.values(READ_IN).flat())];

export const NAMED_LISTS = ['professors', 'subjects', 'studentSets', 'rooms'] as const;
export type NamedList = (typeof NAMED_LISTS)[number];

/** What a sheet gives a class may bind it, or only be where a draft starts. */
export const GIVENS = ['times', 'professors', 'rooms'] as const;
export const STANDINGS = ['fixed', 'draft'] as const;
export type Given = (typeof GIVENS)[number];
export type Standing = (typeof STANDINGS)[number];

/** The term's own week, one worked out from the sheets' times, or a ready one. */
export const WEEK_CHOICES = ['term', 'sheets', ...READY_WEEKS] as const;
export type WeekChoice = (typeof WEEK_CHOICES)[number];

export const columnSchema = z.enum(COLUMNS);
const nameSchema = z.string().max(LIMITS.nameLength);
const positionSchema = z.int().min(0);
const MOST_ANSWERS = 1000;

const tableChoicesSchema = z.object({
  kind: z.enum([...TABLE_KINDS, 'skipped']).optional(),
  columns: z.record(z.string(), columnSchema).default({}),
  /** By column: only rows with one of these values are read. No values at all means every row. */
  only: z.record(z.string(), z.array(nameSchema).max(MOST_ANSWERS)).optional(),
  /** By their numbers in the spreadsheet. */
  skippedRows: z.array(positionSchema).max(MOST_ANSWERS).optional(),
  mends: z
    .array(
      z.object({
        row: positionSchema,
        column: positionSchema.max(LIMITS.sheetColumns),
        text: z.string().max(LIMITS.noteLength),
      }),
    )
    .max(MOST_ANSWERS)
    .optional(),
});

/** What the coordinator has said in the preview, in place of our own reading. */
export const choicesSchema = z.object({
  /** By the table's position among all of the files' tables. */
  tables: z.record(z.string(), tableChoicesSchema.optional()).default({}),
  /** For a name that nearly matches: the name meant, which is itself if it is a new one. */
  meanings: z
    .array(z.object({ list: z.enum(NAMED_LISTS), written: nameSchema, meant: nameSchema }))
    .max(MOST_ANSWERS)
    .default([]),
  week: z.enum(WEEK_CHOICES).optional(),
  given: z.partialRecord(z.enum(GIVENS), z.enum(STANDINGS)).optional(),
});

export type TableChoices = z.infer<typeof tableChoicesSchema>;
export type Choices = z.infer<typeof choicesSchema>;
export type Meaning = Choices['meanings'][number];

export const NO_CHOICES: Choices = { tables: {}, meanings: [] };

/** What a department has said that a header means, in tables that look like this kind. */
export interface KnownHeader {
  kind: TableKind | 'unknown';
  /** Folded. */
  header: string;
  field: Column;
}

/** A row of a table, and one of its cells if the fault is there. */
export interface Place {
  table: number;
  row: number;
  column?: number;
  text?: string;
}

/** Something that stops an import, and the answers that would settle it. */
export interface Objection {
  sentence: Sentence;
  offers: Meaning[];
  /** A row that can be mended or skipped. */
  place?: Place;
  /** Whether it is among the questions too. */
  isQuestion?: true;
}

/** A doubt about what columns mean. If nothing is `assumed`, it is among the objections too. */
export interface Question {
  sentence: Sentence;
  table: number;
  columns: number[];
  options: Column[];
  assumed?: Column;
}

export interface ColumnPreview {
  header: string;
  example: string;
  field: Column;
  /** Some of its values, and what each was taken to say; null if it was not understood. */
  samples: { text: string; understood: Sentence | string | null }[];
  /** All of its values, if they are few enough to filter by. */
  values?: { text: string; rows: number }[];
}

export interface TablePreview {
  name: string;
  /** Null if it is skipped, or nothing in it was recognised. */
  kind: TableKind | null;
  columns: ColumnPreview[];
  /** Those that are read. */
  rows: number;
}

export interface WeekPreview {
  week: Week;
  source: WeekChoice | 'periods';
  /** Whether it takes the place of the term's. */
  isNew: boolean;
  /** Whether the sheets have times that it does not hold. */
  isUnfit: boolean;
  /** For each slot, day by day, how many of the sheets' lessons are there. */
  lessons: number[];
}

export interface ImportReport {
  tables: TablePreview[];
  added: Sentence[];
  changed: Sentence[];
  skipped: Sentence[];
  warnings: Sentence[];
  objections: Objection[];
  questions: Question[];
  /** Signs that the result is not what the sheets meant. */
  suspects: Sentence[];
  /** What the term holds afterwards. */
  summary?: Sentence;
  week?: WeekPreview;
  /** How the times, professors and rooms are taken, for those that the sheets give. */
  given: Partial<Record<Given, Standing>>;
  /** What the coordinator has said of headers, for the department to remember. */
  learnt: KnownHeader[];
}
