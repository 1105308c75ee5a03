import { z } from 'zod';
import { elsewhereSchema } from './booking';
import { classWeeksSchema } from './class-weeks';
import {
  headcountSchema,
  hoursSchema,
  idSchema,
  labelSchema,
  nameSchema,
  storedNameSchema,
  noteSchema,
} from './fields';
import { LIMITS } from './limits';
import { contractSchema, professorSchema } from './professor';
import { ruleSchema, TIERS } from './rule';
import { DEFAULT_WEIGHTS, weightsSchema } from './score';
import { unhonouredSchema } from './unhonoured';
import { shiftsSchema, slotSchema, weekSchema } from './week';

export const PROBLEM_VERSION = 1;

const named = { id: idSchema, name: storedNameSchema, note: noteSchema.default('') };
const idsSchema = z.array(idSchema).default([]);

const labelsSchema = z.array(nameSchema).max(LIMITS.details).default([]);

export const subjectSchema = z.strictObject({ ...named, code: labelSchema.default('') });
export const tagSchema = subjectSchema;

export const studentSetSchema = z.strictObject({
  ...named,
  size: headcountSchema.default(0),
  /** A subset may have several parents. Two lessons clash when they share a leaf. */
  subsetIds: idsSchema,
  programme: labelSchema.default(''),
  /** A subset with none has its parents'. */
  shifts: shiftsSchema,
});

export const roomSchema = z.strictObject({
  ...named,
  capacity: headcountSchema.nullable().default(null),
  building: labelSchema.default(''),
  laboratory: z.boolean().default(false),
  /** What it has, in the department's own words: a projector, step-free access. */
  features: labelsSchema,
});

/** A professor's weekly hours in a class. They are busy at all of their lessons, whatever the share. */
export const shareSchema = z.strictObject({
  /** One of the lessons' fixed professors; null for one that the solver chooses. */
  professorId: idSchema.nullable(),
  hours: hoursSchema,
});

export const classSchema = z.strictObject({
  ...named,
  name: labelSchema.default(''),
  subjectId: idSchema,
  professorPerLesson: z.boolean().default(false),
  /** Its further codes, beside its subject's, if it is cross-listed. */
  codes: labelsSchema,
  /** What the university's own system calls it. */
  outsideId: labelSchema.default(''),
  /** Teaching hours in a week in which it meets; null means what its lessons add up to. */
  hours: hoursSchema.positive().nullable().default(null),
  weeks: classWeeksSchema.default('all'),
  shares: z.array(shareSchema).max(LIMITS.details).default([]),
  /** Whether the hours that no share covers wait for someone to be hired. */
  toBeHired: z.boolean().default(false),
  /** What its room must seat. It takes the place of its lessons' sizes. */
  seats: headcountSchema.nullable().default(null),
  fixedRoomId: idSchema.nullable().default(null),
  /** What it needs of its room, whoever teaches. */
  needsLab: z.boolean().default(false),
  features: labelsSchema,
  /** Student sets whose lessons it had better not clash with. */
  avoidedSetIds: idsSchema,
  /** Who taught it in the term before, and when its lessons started. */
  previousProfessorIds: idsSchema,
  previousStarts: z.array(slotSchema).default([]),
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
  fixedStart: slotSchema.nullable().default(null),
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

const essentialSchema = z.enum(TIERS).default('essential');

/** How much each group of facts weighs. */
export const factTiersSchema = z.strictObject({
  hours: essentialSchema,
  shifts: essentialSchema,
  fixedTimes: essentialSchema,
  rooms: essentialSchema,
  avoidedSets: z.enum(TIERS).default('important'),
});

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
  factTiers: factTiersSchema.prefault({}),
  contracts: z.array(contractSchema).max(LIMITS.contracts).default([]),
  week: weekSchema,
  subjects: z.array(subjectSchema).max(LIMITS.subjects).default([]),
  tags: z.array(tagSchema).max(LIMITS.tags).default([]),
  professors: z.array(professorSchema).max(LIMITS.professors).default([]),
  studentSets: z.array(studentSetSchema).max(LIMITS.studentSets).default([]),
  rooms: z.array(roomSchema).max(LIMITS.rooms).default([]),
  classes: z.array(classSchema).max(LIMITS.lessons).default([]),
  lessons: z.array(lessonSchema).max(LIMITS.lessons).default([]),
  rules: z.array(ruleSchema).max(LIMITS.rules).default([]),
  /** Not part of the set-up: it is added when the term is loaded, and kept by runs and versions. */
  elsewhere: elsewhereSchema.optional(),
});

export type Subject = z.infer<typeof subjectSchema>;
export type StudentSet = z.infer<typeof studentSetSchema>;
export type Room = z.infer<typeof roomSchema>;
export type Holiday = z.infer<typeof holidaySchema>;
export type FactTiers = z.infer<typeof factTiersSchema>;
export type Share = z.infer<typeof shareSchema>;
export type Class = z.infer<typeof classSchema>;
export type Lesson = z.infer<typeof lessonSchema>;
/** Everything about a term but its timetable. */
export type Problem = z.infer<typeof problemSchema>;
/** A problem as it may be written, with the defaults left out. */
export type ProblemInput = z.input<typeof problemSchema>;
