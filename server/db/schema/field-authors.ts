import { pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { moment, users } from './people';

/** Who lately gave a field a value, so that a clash can name the other person. */
export const fieldAuthors = pgTable('field_authors', {
  /** Of the thing, the field and the value: once the value changes by another way, it matches no more. */
  digest: text().primaryKey(),
  userId: uuid()
    .notNull()
    .references(() => users.id, { onDelete: 'cascade' }),
  savedAt: timestamp(moment).notNull(),
});
