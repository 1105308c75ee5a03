import { index, jsonb, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { Selection } from '@/domain/handout';
import { moment, users } from './people';
import { inTerm } from './term-contents';

/** A calendar app's key to one week of whatever version is the latest published. */
export const calendarLinks = pgTable(
  'calendar_links',
  {
    ...inTerm,
    id: uuid().primaryKey().defaultRandom(),
    tokenHash: text().notNull().unique(),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    selection: jsonb().$type<Selection>().notNull(),
    /** Whose week it is, by name; null for the department's. */
    whose: text(),
    createdAt: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [index().on(table.termId)],
);
