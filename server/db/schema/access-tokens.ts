import { index, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { departments, moment, users } from './people';

/** Another system's key to what a department has published. It is the department's, and outlasts its maker. */
export const accessTokens = pgTable(
  'access_tokens',
  {
    id: uuid().primaryKey().defaultRandom(),
    departmentId: uuid()
      .notNull()
      .references(() => departments.id, { onDelete: 'cascade' }),
    /** Which system holds it. */
    name: text().notNull(),
    tokenHash: text().notNull().unique(),
    userId: uuid().references(() => users.id, { onDelete: 'set null' }),
    createdAt: timestamp(moment).notNull().defaultNow(),
    lastUsedAt: timestamp(moment),
  },
  (table) => [index().on(table.departmentId)],
);
