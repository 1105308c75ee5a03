import { isNull } from 'drizzle-orm';
import { COLLECTION_STATES } from '@/domain/answers';
import {
  boolean,
  date,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';
import { type FactTiers, factTiersSchema, type Holiday, LAB_DEMANDS } from '@/domain/problem';
import type { Contract } from '@/domain/professor';
import type { Weights } from '@/domain/score';
import type { Unhonoured } from '@/domain/unhonoured';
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
    holidays: jsonb().$type<Holiday[]>().notNull(),
    weights: jsonb().$type<Weights>().notNull(),
    labDemand: text({ enum: LAB_DEMANDS }).notNull(),
    unhonoured: jsonb().$type<Unhonoured[]>().notNull(),
    factTiers: jsonb().$type<FactTiers>().notNull().default(factTiersSchema.parse({})),
    contracts: jsonb().$type<Contract[]>().notNull().default([]),
    collection: text({ enum: COLLECTION_STATES }).notNull().default('not-opened'),
    /** The last day on which professors may answer, in the department's time zone. */
    deadline: date(),
    /** Whether anyone may read the published timetable without signing in. */
    isPublic: boolean().notNull().default(false),
    /** Goes up with every change to the set-up or the answers. */
    revision: integer().notNull().default(0),
    createdAt: timestamp(moment).notNull().defaultNow(),
    /** A deleted term is kept for a while, out of sight: every look-up of terms needs `isLiveTerm`. */
    deletedAt: timestamp(moment),
  },
  (table) => [index().on(table.departmentId)],
);

export const isLiveTerm = isNull(terms.deletedAt);
