import { bigint, index, integer, jsonb, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { LETTER_STATES } from '@/domain/letters';
import { LOCALES } from '@/domain/locale';
import type { Sentence } from '@/domain/sentence';
import { inboxMessages } from './inbox';
import { departments, links, moment, users } from './people';

/** Mail to send, and what became of it. A row never holds a link's token. */
export const outbox = pgTable(
  'outbox',
  {
    id: uuid().primaryKey().defaultRandom(),
    /** Whose coordinators see it. Null for what is nobody's business but the recipient's. */
    departmentId: uuid().references(() => departments.id, { onDelete: 'cascade' }),
    email: text().notNull(),
    /** The recipient, if they have an account. */
    userId: uuid().references(() => users.id, { onDelete: 'cascade' }),
    /** Whoever `values` name as its sender. */
    senderId: uuid().references(() => users.id, { onDelete: 'cascade' }),
    /** The inbox message of which it is a copy. */
    messageId: bigint({ mode: 'number' }).references(() => inboxMessages.id, {
      onDelete: 'cascade',
    }),
    locale: text({ enum: LOCALES }).notNull(),
    /** Its words are the messages `mail.KIND.subject` and `mail.KIND.body`. */
    kind: text().notNull(),
    values: jsonb().$type<Sentence['values']>(),
    /** It leads either to a page or to a single-use link, whose token is made as it leaves. */
    path: text(),
    linkId: uuid().references(() => links.id, { onDelete: 'set null' }),
    state: text({ enum: LETTER_STATES }).notNull().default('waiting'),
    /** Why the last attempt failed. */
    cause: jsonb().$type<Sentence>(),
    attempts: integer().notNull().default(0),
    dueAt: timestamp(moment).notNull().defaultNow(),
    createdAt: timestamp(moment).notNull().defaultNow(),
    changedAt: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [
    index().on(table.departmentId, table.createdAt),
    index().on(table.state),
    index().on(table.linkId),
    index().on(table.messageId),
  ],
);
