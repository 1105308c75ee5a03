import { z } from 'zod';
import { LIMITS } from './limits';
import type { Sentence } from './sentence';

/** What a table can hold, in the order in which they are taken in: later ones refer to earlier. */
export const TABLE_KINDS = [
  'rooms',
  'professors',
  'subjects',
  'classes',
  'preferences',
  'grid',
  'timetable',
] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** The columns of each kind. A grid has a `gridLevel` or `gridLab` column for each subject. */
export const FIELDS_OF = {
  rooms: ['room', 'capacity', 'building', 'lab'],
  professors: ['professor', 'email', 'active'],
  subjects: ['subject', 'code'],
  classes: ['subject', 'code', 'class', 'students', 'size', 'lessons', 'duration', 'professor'],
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

export type Field = (typeof FIELDS_OF)[TableKind][number];
export type Column = Field | 'ignored';

export const NAMED_LISTS = ['professors', 'subjects', 'studentSets', 'rooms'] as const;
export type NamedList = (typeof NAMED_LISTS)[number];

const columnSchema = z.enum(['ignored', ...Object.values(FIELDS_OF).flat()]);
const nameSchema = z.string().max(LIMITS.nameLength);

const tableChoicesSchema = z.object({
  kind: z.enum([...TABLE_KINDS, 'skipped']).optional(),
  columns: z.record(z.string(), columnSchema).default({}),
});

/** What the coordinator has said in the preview, in place of our own reading. */
export const choicesSchema = z.object({
  /** By the table's position among all of the files' tables. */
  tables: z.record(z.string(), tableChoicesSchema.optional()).default({}),
  /** For a name that nearly matches: the name meant, which is itself if it is a new one. */
  meanings: z
    .array(z.object({ list: z.enum(NAMED_LISTS), written: nameSchema, meant: nameSchema }))
    .max(1000)
    .default([]),
});

export type TableChoices = z.infer<typeof tableChoicesSchema>;
export type Choices = z.infer<typeof choicesSchema>;
export type Meaning = Choices['meanings'][number];

export const NO_CHOICES: Choices = { tables: {}, meanings: [] };

/** Something that stops an import, and the answers that would settle it. */
export interface Objection {
  sentence: Sentence;
  offers: Meaning[];
}

export interface TablePreview {
  name: string;
  /** Null if it is skipped, or nothing in it was recognised. */
  kind: TableKind | null;
  columns: { header: string; example: string; field: Column }[];
}

export interface ImportReport {
  tables: TablePreview[];
  added: Sentence[];
  changed: Sentence[];
  skipped: Sentence[];
  warnings: Sentence[];
  objections: Objection[];
}
