import { index, jsonb, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { Problem } from '@/domain/problem';
import type { Sentence } from '@/domain/sentence';
import type { answerSheets } from './answers';
import type { draftPlacements } from './drafts';
import { moment, users } from './people';
import { inTerm } from './term-contents';

export const DELETED_KINDS = [
  'terms',
  'drafts',
  'classes',
  'rules',
  'professors',
  'subjects',
  'rooms',
  'studentSets',
  'tags',
] as const;

interface BeforeAndAfter<Part> {
  before: Part;
  after: Part;
}

/** What a deletion changed in a term. It may be older than the schemas, and lack their new fields. */
export interface Remains {
  /** Of each list, only the things that went or changed. */
  setup: BeforeAndAfter<Partial<Problem>>;
  /** For each list, the id that came before each thing that went. */
  predecessors: Record<string, [id: string, predecessor: string | null][]>;
  placements: BeforeAndAfter<(typeof draftPlacements.$inferSelect)[]>;
  answerSheets: Partial<Record<keyof typeof answerSheets.$inferSelect, unknown>>[];
}

/** What can still be brought back. */
export const deletions = pgTable(
  'deletions',
  {
    ...inTerm,
    id: uuid().primaryKey().defaultRandom(),
    kind: text({ enum: DELETED_KINDS }).notNull(),
    itemId: text().notNull(),
    name: jsonb().$type<Sentence>().notNull(),
    /** Null for a term or a draft, whose rows stay where they are. */
    remains: jsonb().$type<Remains>(),
    userId: uuid().references(() => users.id, { onDelete: 'set null' }),
    deletedAt: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [index().on(table.termId)],
);
