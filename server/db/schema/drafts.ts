import { isNull } from 'drizzle-orm';
import {
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  timestamp,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Score } from '@/domain/score';
import type { Sentence } from '@/domain/sentence';
import { PINS, type Placement } from '@/domain/timetable';
import { moment, users } from './people';
import { days, inTerm, lessons, periods, professors, rooms } from './term-contents';
import { refersInTerm } from './term-keys';

/** A timetable being worked on. Unlike a run or a version, it is scored by the term as it is now. */
export const drafts = pgTable(
  'drafts',
  {
    ...inTerm,
    id: uuid().primaryKey().defaultRandom(),
    name: text().notNull(),
    /** Goes up with every edit. */
    revision: integer().notNull().default(0),
    /** The score when someone last looked; if it differs now, the term has changed under the draft. */
    seenScore: jsonb().$type<Score>().notNull(),
    seenTermRevision: integer().notNull(),
    /** A digest of the other departments' bookings behind that score. */
    seenBookings: text().notNull().default(''),
    updatedBy: text().notNull(),
    updatedAt: timestamp(moment).notNull().defaultNow(),
    createdAt: timestamp(moment).notNull().defaultNow(),
    /** A deleted draft is kept for a while, out of sight: every look-up of drafts needs `isLiveDraft`. */
    deletedAt: timestamp(moment),
  },
  (table) => [index().on(table.termId)],
);

export const isLiveDraft = isNull(drafts.deletedAt);

const inDraft = {
  draftId: uuid()
    .notNull()
    .references(() => drafts.id, { onDelete: 'cascade' }),
};

export const draftPlacements = pgTable(
  'draft_placements',
  {
    ...inTerm,
    ...inDraft,
    lessonId: text().notNull(),
    day: text(),
    period: text(),
    professorId: text(),
    /** Those who have since been deleted are read as undecided. */
    coProfessorIds: jsonb().$type<(string | null)[]>(),
    roomId: text(),
    lab: boolean().notNull(),
    pinned: text({ enum: PINS }).array().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.draftId, table.lessonId] }),
    index().on(table.termId, table.lessonId),
    refersInTerm(table, table.lessonId, lessons).onDelete('cascade'),
    refersInTerm(table, table.day, days),
    refersInTerm(table, table.period, periods),
    refersInTerm(table, table.professorId, professors),
    refersInTerm(table, table.roomId, rooms),
  ],
);

export const draftEdits = pgTable(
  'draft_edits',
  {
    ...inDraft,
    /** The draft's revision once this was applied. */
    revision: integer().notNull(),
    /** Chosen by the browser, so that a request sent twice is applied once. */
    requestId: uuid().notNull(),
    userId: uuid().references(() => users.id, { onDelete: 'set null' }),
    userName: text().notNull(),
    kind: text({ enum: ['edit', 'undo', 'redo'] }).notNull(),
    /** For an edit: whether it stands, can be redone, or was undone and then left behind. */
    state: text({ enum: ['standing', 'undone', 'abandoned'] })
      .notNull()
      .default('standing'),
    summary: jsonb().$type<Sentence>().notNull(),
    before: jsonb().$type<Placement[]>().notNull(),
    after: jsonb().$type<Placement[]>().notNull(),
    at: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.draftId, table.revision] }),
    unique().on(table.draftId, table.requestId),
  ],
);
