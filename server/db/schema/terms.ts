import { date, index, integer, jsonb, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { LAB_DEMANDS } from '@/domain/problem';
import type { Weights } from '@/domain/score';
import { departments, moment } from './people';

export const terms = pgTable(
  'terms',
  {
    id: uuid().primaryKey().defaultRandom(),
    departmentId: uuid()
      .notNull()
      .references(() => departments.id, { onDelete: 'cascade' }),
    name: text().notNull(),
    institution: text().notNull(),
    note: text().notNull(),
    startsOn: date(),
    endsOn: date(),
    weights: jsonb().$type<Weights>().notNull(),
    labDemand: text({ enum: LAB_DEMANDS }).notNull(),
    /** Goes up with every change to the set-up or the answers. */
    revision: integer().notNull().default(0),
    createdAt: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [index().on(table.departmentId)],
);
