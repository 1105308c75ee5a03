import {
  boolean,
  date,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';
import { type Ask, OBJECTION_STATES, OCCASIONS } from '@/domain/objection';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import type { TimetableView } from '@/domain/timetable-view';
import { drafts } from './drafts';
import { moment, users } from './people';
import { inTerm } from './term-contents';
import { keyInTerm } from './term-keys';

const inRound = {
  ...inTerm,
  /** The number of the latest published version at the time, or 0. Publishing starts the next round. */
  round: integer().notNull(),
};

const ofProfessor = {
  /** No foreign key: a deleted professor who is brought back finds their words as they were. */
  professorId: text().notNull(),
  /** The coordinator who spoke in the professor's place. */
  enteredById: uuid().references(() => users.id, { onDelete: 'set null' }),
  at: timestamp(moment).notNull().defaultNow(),
};

/** A draft put to the professors. */
export const consultations = pgTable(
  'consultations',
  {
    ...inRound,
    draftId: uuid().references(() => drafts.id, { onDelete: 'set null' }),
    /** The draft as it was last shown, so that professors never see an edit that is only being tried. */
    timetable: jsonb().$type<Timetable>().notNull(),
    /** Goes up each time that it is shown. */
    showing: integer().notNull(),
    deadline: date().notNull(),
    isClosed: boolean().notNull(),
    note: text().notNull(),
  },
  (table) => [keyInTerm(table, table.round)],
);

/** An agreement is to a week, not to a draft: it holds in any timetable that gives the same one. */
export const agreements = pgTable(
  'agreements',
  { ...inRound, ...ofProfessor, week: jsonb().$type<TimetableView>().notNull() },
  (table) => [keyInTerm(table, table.round, table.professorId)],
);

/** To a proposed week, or, as a request for a change, to the published one. */
export const objections = pgTable(
  'objections',
  {
    ...inRound,
    ...ofProfessor,
    id: uuid().primaryKey().defaultRandom(),
    occasion: text({ enum: OCCASIONS }).notNull(),
    ask: jsonb().$type<Ask>().notNull(),
    /** In the names and times of that day, which may since have changed. */
    summary: jsonb().$type<Sentence>().notNull(),
    comment: text().notNull(),
    /** The draft in which it is being met. */
    draftId: uuid().references(() => drafts.id, { onDelete: 'set null' }),
    state: text({ enum: OBJECTION_STATES }).notNull().default('open'),
    reply: text().notNull().default(''),
    answeredById: uuid().references(() => users.id, { onDelete: 'set null' }),
    answeredInRound: integer(),
  },
  (table) => [index().on(table.termId)],
);
