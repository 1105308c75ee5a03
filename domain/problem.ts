import { z } from 'zod';
import { headcountSchema, idSchema, labelSchema, noteSchema, storedNameSchema } from './fields';
import { LIMITS } from './limits';
import { professorSchema } from './professor';
import { ruleSchema } from './rule';
import { DEFAULT_WEIGHTS, weightsSchema } from './score';
import { unhonouredSchema } from './unhonoured';
import { weekSchema } from './week';

export const PROBLEM_VERSION = 1;

const named = { id: idSchema, name: storedNameSchema, note: noteSchema.default('') };
const idsSchema = z.array(idSchema).default([]);

export const subjectSchema = z.strictObject({ ...named, code: labelSchema.default('') });
export const tagSchema = subjectSchema;

export const studentSetSchema = z.strictObject({
  ...named,
  size: headcountSchema.default(0),
  /** A subset may have several parents. Two lessons clash when they share a leaf. */
  subsetIds: idsSchema,
});

export const roomSchema = z.strictObject({
  ...named,
  capacity: headcountSchema.nullable().default(null),
  building: labelSchema.default(''),
  laboratory: z.boolean().default(false),
});

export const classSchema = z.strictObject({
  ...named,
  name: labelSchema.default(''),
  subjectId: idSchema,
  professorPerLesson: z.boolean().default(false),
});

export const lessonSchema = z.strictObject({
  id: idSchema,
  classId: idSchema,
  active: z.boolean().default(true),
  /** In periods. */
  duration: z.int().min(1).max(LIMITS.periodsPerDay).default(1),
  studentSetIds: idsSchema,
  /** Students expected; null means the sum of its student sets' sizes. */
  size: headcountSchema.nullable().default(null),
  tagIds: idsSchema,
  fixedProfessorIds: idsSchema,
  /** Whether the solver picks a professor, beside any fixed ones. */
  needsProfessor: z.boolean().default(true),
  needsRoom: z.boolean().default(false),
  note: noteSchema.default(''),
});

/** Days with no lessons; both ends are included. */
export const holidaySchema = z.strictObject({
  name: labelSchema.default(''),
  from: z.iso.date(),
  to: z.iso.date(),
});

/** Whose answer sends a class to the laboratory: its own professor's, or anybody's. */
export const LAB_DEMANDS = ['assigned-professor', 'any-professor'] as const;

export const problemSchema = z.strictObject({
  version: z.literal(PROBLEM_VERSION),
  name: storedNameSchema,
  institution: labelSchema.default(''),
  note: noteSchema.default(''),
  startsOn: z.iso.date().nullable().default(null),
  endsOn: z.iso.date().nullable().default(null),
  holidays: z.array(holidaySchema).max(LIMITS.holidays).default([]),
  weights: weightsSchema.default(DEFAULT_WEIGHTS),
  labDemand: z.enum(LAB_DEMANDS).default('assigned-professor'),
  unhonoured: z.array(unhonouredSchema).default([]),
  week: weekSchema,
  subjects: z.array(subjectSchema).max(LIMITS.subjects).default([]),
  tags: z.array(tagSchema).max(LIMITS.tags).default([]),
  professors: z.array(professorSchema).max(LIMITS.professors).default([]),
  studentSets: z.array(studentSetSchema).max(LIMITS.studentSets).default([]),
  rooms: z.array(roomSchema).max(LIMITS.rooms).default([]),
  classes: z.array(classSchema).max(LIMITS.lessons).default([]),
  lessons: z.array(lessonSchema).max(LIMITS.lessons).default([]),
  rules: z.array(ruleSchema).max(LIMITS.rules).default([]),
});

export type Subject = z.infer<typeof subjectSchema>;
export type StudentSet = z.infer<typeof studentSetSchema>;
export type Room = z.infer<typeof roomSchema>;
export type Holiday = z.infer<typeof holidaySchema>;
export type Class = z.infer<typeof classSchema>;
export type Lesson = z.infer<typeof lessonSchema>;
/** Everything about a term but its timetable. */
export type Problem = z.infer<typeof problemSchema>;
/** A problem as it may be written, with the defaults left out. */
export type ProblemInput = z.input<typeof problemSchema>;
