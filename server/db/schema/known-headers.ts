import { pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import type { KnownHeader } from '@/domain/sheet-import';
import { departments } from './people';

/** What a department has said that its spreadsheets' headers mean, so that it is asked once. */
export const knownHeaders = pgTable(
  'known_headers',
  {
    departmentId: uuid()
      .notNull()
      .references(() => departments.id, { onDelete: 'cascade' }),
    kind: text().$type<KnownHeader['kind']>().notNull(),
    header: text().notNull(),
    field: text().$type<KnownHeader['field']>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.departmentId, table.kind, table.header] })],
);
