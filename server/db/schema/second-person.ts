import { boolean, pgTable, primaryKey, timestamp, uuid } from 'drizzle-orm/pg-core';
import { departments, moment, users } from './people';

/** A row for each department in which a timetable takes two people: one to submit, one to approve. */
export const secondPersonRules = pgTable('second_person_rules', {
  departmentId: uuid()
    .primaryKey()
    .references(() => departments.id, { onDelete: 'cascade' }),
  since: timestamp(moment).notNull().defaultNow(),
  /** The signatory who asked to switch it off, which another must agree to. */
  liftAskedById: uuid().references(() => users.id, { onDelete: 'set null' }),
});

/** The accounts that such a department accepts as different people. */
export const signatories = pgTable(
  'signatories',
  {
    departmentId: uuid()
      .notNull()
      .references(() => secondPersonRules.departmentId, { onDelete: 'cascade' }),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    /** False while only one signatory has vouched for them. */
    isConfirmed: boolean().notNull(),
    vouchedById: uuid().references(() => users.id, { onDelete: 'set null' }),
  },
  (table) => [primaryKey({ columns: [table.departmentId, table.userId] })],
);
