import {
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';
import type { BookedTime, WeeklyTime } from '@/domain/booking';
import {
  type Grant,
  type Offer,
  REQUEST_STATES,
  STEP_KINDS,
  type Wish,
} from '@/domain/requests/request';
import { departments, moment, users } from './people';
import { inTerm } from './term-contents';
import { terms } from './terms';

/** A class that one department asks another to teach. It is in the asker's term. */
export const classRequests = pgTable(
  'class_requests',
  {
    ...inTerm,
    id: uuid().primaryKey().defaultRandom(),
    hostId: uuid()
      .notNull()
      .references(() => departments.id, { onDelete: 'cascade' }),
    state: text({ enum: REQUEST_STATES }).notNull().default('asked'),
    /** The number of its latest step. An answer names the one that it saw. */
    revision: integer().notNull().default(0),
    wish: jsonb().$type<Wish>().notNull(),
    offer: jsonb().$type<Offer>(),
    /** These three are set together. The class may since have been deleted, and may be restored. */
    granted: jsonb().$type<Grant>(),
    hostTermId: uuid().references(() => terms.id, { onDelete: 'set null' }),
    classId: text(),
    /** What the asker was last told, by its own calendar. */
    publishedTimes: jsonb().$type<BookedTime[]>().notNull().default([]),
    createdAt: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [index().on(table.termId), index().on(table.hostId), index().on(table.hostTermId)],
);

export const requestSteps = pgTable(
  'request_steps',
  {
    requestId: uuid()
      .notNull()
      .references(() => classRequests.id, { onDelete: 'cascade' }),
    revision: integer().notNull(),
    kind: text({ enum: STEP_KINDS }).notNull(),
    userId: uuid().references(() => users.id, { onDelete: 'set null' }),
    comment: text().notNull(),
    times: jsonb().$type<(WeeklyTime | BookedTime)[]>().notNull(),
    at: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.requestId, table.revision] })],
);
