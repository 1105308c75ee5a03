import { integer, pgTable, primaryKey, text, timestamp } from 'drizzle-orm/pg-core';
import { moment } from './people';
import { inTerm } from './term-contents';

/** How often a term's calendars have changed without a new version, as when a holiday is added. */
export const calendarEditions = pgTable(
  'calendar_editions',
  {
    ...inTerm,
    /** A digest of the dates, holidays, week and time zone that were last served. */
    facts: text().notNull(),
    edition: integer().notNull(),
    changedAt: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.termId] })],
);
