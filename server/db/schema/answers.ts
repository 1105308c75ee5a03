import { pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { moment } from './people';
import { inTerm, professors } from './term-contents';
import { keyInTerm, refersInTerm } from './term-keys';

/** How far a professor is with the form. The answers themselves are part of the term. */
export const answerSheets = pgTable(
  'answer_sheets',
  {
    ...inTerm,
    professorId: text().notNull(),
    note: text().notNull().default(''),
    /** The name of the earlier term whose answers it started from. */
    prefilledFrom: text(),
    /** The coordinator who last answered in the professor's place. */
    enteredBy: text(),
    savedAt: timestamp(moment),
    submittedAt: timestamp(moment),
    remindedAt: timestamp(moment),
  },
  (table) => [
    keyInTerm(table, table.professorId),
    refersInTerm(table, table.professorId, professors).onDelete('cascade'),
  ],
);
