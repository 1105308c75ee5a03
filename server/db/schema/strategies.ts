import { index, jsonb, pgTable, text, timestamp, unique, uuid } from 'drizzle-orm/pg-core';
import type { Strategy } from '@/domain/strategy';
import { departments, moment } from './people';

const inDepartment = {
  id: uuid().primaryKey().defaultRandom(),
  departmentId: uuid()
    .notNull()
    .references(() => departments.id, { onDelete: 'cascade' }),
  name: text().notNull(),
  createdBy: text().notNull(),
  createdAt: timestamp(moment).notNull().defaultNow(),
};

export const strategies = pgTable(
  'strategies',
  { ...inDepartment, strategy: jsonb().$type<Strategy>().notNull() },
  (table) => [unique().on(table.departmentId, table.name)],
);

/** Its runs say which strategies, terms and seeds it is made of. */
export const experiments = pgTable('experiments', inDepartment, (table) => [
  index().on(table.departmentId),
]);
