import {
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  timestamp,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Score } from '@/domain/score';
import type { Timetable } from '@/domain/timetable';
import { DECISIONS, VERSION_STATUSES } from '@/domain/version';
import { drafts } from './drafts';
import { moment, users } from './people';
import { storedProblem } from './stored-problem';
import { inTerm } from './term-contents';

/** A draft and its term exactly as they were submitted, but for the answers of people since erased. */
export const versions = pgTable(
  'versions',
  {
    ...inTerm,
    id: uuid().primaryKey().defaultRandom(),
    draftId: uuid().references(() => drafts.id, { onDelete: 'set null' }),
    name: text().notNull(),
    problem: storedProblem().notNull(),
    timetable: jsonb().$type<Timetable>().notNull(),
    score: jsonb().$type<Score>().notNull(),
    /** To the approvers; required, as the reason, when the timetable is not feasible. */
    note: text().notNull(),
    status: text({ enum: VERSION_STATUSES }).notNull().default('submitted'),
    submittedBy: text().notNull(),
    submittedById: uuid().references(() => users.id, { onDelete: 'set null' }),
    /** Whether its only approval is by whoever submitted it. */
    selfApproved: boolean().notNull().default(false),
    /** Whose answers `problem` no longer holds, though `score` counts them. */
    erasedProfessorIds: text().array().notNull().default([]),
    submittedAt: timestamp(moment).notNull().defaultNow(),
    number: integer(),
    publishedBy: text(),
    publishedAt: timestamp(moment),
  },
  (table) => [unique().on(table.termId, table.number)],
);

export const reviews = pgTable(
  'reviews',
  {
    id: uuid().primaryKey().defaultRandom(),
    versionId: uuid()
      .notNull()
      .references(() => versions.id, { onDelete: 'cascade' }),
    userId: uuid().references(() => users.id, { onDelete: 'set null' }),
    userName: text().notNull(),
    /** Whether the reviewer had submitted the version. */
    isOwn: boolean().notNull().default(false),
    decision: text({ enum: DECISIONS }).notNull(),
    comment: text().notNull(),
    at: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [index().on(table.versionId)],
);
