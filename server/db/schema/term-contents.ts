import { type $Type, type HasDefault, type NotNull, sql } from 'drizzle-orm';
import {
  boolean,
  doublePrecision,
  integer,
  jsonb,
  type PgJsonbBuilderInitial,
  pgTable,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import type { ClassWeeks } from '@/domain/class-weeks';
import type { Share } from '@/domain/problem';
import { LAB_NEEDS, LEVELS, MARKS, type Professor } from '@/domain/professor';
import { SCOPE_KINDS, TIERS } from '@/domain/rule';
import { type Shift, SHIFTS, type Slot } from '@/domain/week';
import { keyInTerm, refersInTerm } from './term-keys';
import { terms } from './terms';

export const inTerm = {
  termId: uuid()
    .notNull()
    .references(() => terms.id, { onDelete: 'cascade' }),
};
const ordered = { ...inTerm, position: integer().notNull() };
const listed = { ...ordered, id: text().notNull() };
const named = { ...listed, name: text().notNull(), note: text().notNull() };

/** A list of the row's own, empty in the rows of earlier releases. */
function list<Item = string>(): HasDefault<NotNull<$Type<PgJsonbBuilderInitial<''>, Item[]>>> {
  return jsonb().$type<Item[]>().notNull().default([]);
}

export const days = pgTable(
  'days',
  { ...listed, name: text().notNull(), weekday: integer() },
  (table) => [keyInTerm(table, table.id)],
);

export const periods = pgTable(
  'periods',
  {
    ...listed,
    name: text().notNull(),
    startsAt: text(),
    endsAt: text(),
    sigaa: text(),
    shift: text({ enum: SHIFTS }),
    hours: doublePrecision(),
    runsOn: boolean(),
    startsBlock: boolean(),
  },
  (table) => [keyInTerm(table, table.id)],
);

export const subjects = pgTable('subjects', { ...named, code: text().notNull() }, (table) => [
  keyInTerm(table, table.id),
]);

export const tags = pgTable('tags', { ...named, code: text().notNull() }, (table) => [
  keyInTerm(table, table.id),
]);

/** The address ties a professor to an account, whenever that comes to exist. */
export const professors = pgTable(
  'professors',
  {
    ...named,
    email: text(),
    active: boolean().notNull(),
    contractId: text(),
    leastHours: doublePrecision(),
    mostHours: doublePrecision(),
    reductions: list<Professor['reductions'][number]>(),
    shifts: list<Shift>(),
    previousSubjectIds: list(),
  },
  (table) => [keyInTerm(table, table.id)],
);

export const preferences = pgTable(
  'preferences',
  {
    ...inTerm,
    professorId: text().notNull(),
    subjectId: text().notNull(),
    level: text({ enum: LEVELS }).notNull(),
    lab: text({ enum: LAB_NEEDS }).notNull(),
  },
  (table) => [
    keyInTerm(table, table.professorId, table.subjectId),
    refersInTerm(table, table.professorId, professors),
    refersInTerm(table, table.subjectId, subjects),
  ],
);

export const availability = pgTable(
  'availability',
  {
    ...inTerm,
    professorId: text().notNull(),
    day: text().notNull(),
    period: text().notNull(),
    mark: text({ enum: MARKS }).notNull(),
  },
  (table) => [
    keyInTerm(table, table.professorId, table.day, table.period),
    refersInTerm(table, table.professorId, professors),
    refersInTerm(table, table.day, days),
    refersInTerm(table, table.period, periods),
  ],
);

export const studentSets = pgTable(
  'student_sets',
  {
    ...named,
    size: integer().notNull(),
    programme: text().notNull().default(''),
    shifts: list<Shift>(),
  },
  (table) => [keyInTerm(table, table.id)],
);

export const rooms = pgTable(
  'rooms',
  {
    ...named,
    capacity: integer(),
    building: text().notNull(),
    laboratory: boolean().notNull(),
    features: list(),
  },
  (table) => [keyInTerm(table, table.id)],
);

export const classes = pgTable(
  'classes',
  {
    ...named,
    subjectId: text().notNull(),
    professorPerLesson: boolean().notNull(),
    codes: list(),
    outsideId: text().notNull().default(''),
    hours: doublePrecision(),
    weeks: jsonb()
      .$type<ClassWeeks>()
      .notNull()
      .default(sql`'"all"'`),
    shares: list<Share>(),
    toBeHired: boolean().notNull().default(false),
    seats: integer(),
    fixedRoomId: text(),
    needsLab: boolean().notNull().default(false),
    features: list(),
    avoidedSetIds: list(),
    previousProfessorIds: list(),
    previousStarts: list<Slot>(),
  },
  (table) => [keyInTerm(table, table.id), refersInTerm(table, table.subjectId, subjects)],
);

export const lessons = pgTable(
  'lessons',
  {
    ...listed,
    classId: text().notNull(),
    active: boolean().notNull(),
    duration: integer().notNull(),
    size: integer(),
    needsProfessor: boolean().notNull(),
    needsRoom: boolean().notNull(),
    fixedStart: jsonb().$type<Slot>(),
    note: text().notNull(),
  },
  (table) => [keyInTerm(table, table.id), refersInTerm(table, table.classId, classes)],
);

export const rules = pgTable(
  'rules',
  {
    ...listed,
    kind: text().notNull(),
    /** Its rows in `rule_targets` say which; with none, the rule is about all of this kind. */
    scopeOf: text({ enum: SCOPE_KINDS }).notNull(),
    exceptIds: list(),
    params: jsonb().$type<Record<string, unknown>>().notNull(),
    tier: text({ enum: TIERS }).notNull(),
    multiplier: doublePrecision().notNull(),
    enabled: boolean().notNull(),
    replacesGeneral: boolean().notNull().default(false),
    note: text().notNull(),
  },
  (table) => [keyInTerm(table, table.id)],
);

/** Each row names one thing, in the column of its kind. */
export const ruleTargets = pgTable(
  'rule_targets',
  {
    ...ordered,
    ruleId: text().notNull(),
    professorId: text(),
    studentSetId: text(),
    roomId: text(),
    subjectId: text(),
    tagId: text(),
    classId: text(),
    lessonId: text(),
  },
  (table) => [
    keyInTerm(table, table.ruleId, table.position),
    refersInTerm(table, table.ruleId, rules),
    refersInTerm(table, table.professorId, professors),
    refersInTerm(table, table.studentSetId, studentSets),
    refersInTerm(table, table.roomId, rooms),
    refersInTerm(table, table.subjectId, subjects),
    refersInTerm(table, table.tagId, tags),
    refersInTerm(table, table.classId, classes),
    refersInTerm(table, table.lessonId, lessons),
  ],
);

/** The columns of a table that holds one of a row's ordered lists of ids. */
const link = { ...ordered, ownerId: text().notNull(), targetId: text().notNull() };

export const subsets = pgTable('subsets', link, (table) => [
  keyInTerm(table, table.ownerId, table.position),
  refersInTerm(table, table.ownerId, studentSets),
  refersInTerm(table, table.targetId, studentSets),
]);

export const lessonStudentSets = pgTable('lesson_student_sets', link, (table) => [
  keyInTerm(table, table.ownerId, table.position),
  refersInTerm(table, table.ownerId, lessons),
  refersInTerm(table, table.targetId, studentSets),
]);

export const lessonTags = pgTable('lesson_tags', link, (table) => [
  keyInTerm(table, table.ownerId, table.position),
  refersInTerm(table, table.ownerId, lessons),
  refersInTerm(table, table.targetId, tags),
]);

export const lessonProfessors = pgTable('lesson_professors', link, (table) => [
  keyInTerm(table, table.ownerId, table.position),
  refersInTerm(table, table.ownerId, lessons),
  refersInTerm(table, table.targetId, professors),
]);
