import { bigint, index, jsonb, pgTable, text, timestamp, unique, uuid } from 'drizzle-orm/pg-core';
import type { Sentence } from '@/domain/sentence';
import { departments, moment, users } from './people';
import { terms } from './terms';

/** What one person was told of one event. */
export const inboxMessages = pgTable(
  'inbox_messages',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    departmentId: uuid()
      .notNull()
      .references(() => departments.id, { onDelete: 'cascade' }),
    termId: uuid().references(() => terms.id, { onDelete: 'cascade' }),
    /** Whoever it names or quotes. */
    aboutId: uuid().references(() => users.id, { onDelete: 'cascade' }),
    event: text().notNull(),
    subject: jsonb().$type<Sentence>().notNull(),
    details: jsonb().$type<Sentence[]>().notNull(),
    path: text().notNull(),
    createdAt: timestamp(moment).notNull().defaultNow(),
    readAt: timestamp(moment),
  },
  (table) => [
    unique().on(table.userId, table.departmentId, table.event),
    index().on(table.userId, table.id),
    index().on(table.termId),
  ],
);
