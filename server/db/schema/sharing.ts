import {
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import type { WeeklyTime } from '@/domain/booking';
import type { Footprint } from '@/domain/sharing/footprint';
import { drafts } from './drafts';
import { departments } from './people';
import { inTerm } from './term-contents';

const ofDepartment = {
  departmentId: uuid()
    .notNull()
    .references(() => departments.id, { onDelete: 'cascade' }),
};

/** A room that its department lends. It outlives terms; its details follow the lender's set-up. */
export const sharedRooms = pgTable(
  'shared_rooms',
  {
    id: uuid().primaryKey().defaultRandom(),
    ...ofDepartment,
    name: text().notNull(),
    capacity: integer(),
    building: text().notNull(),
    laboratory: boolean().notNull(),
    features: jsonb().$type<string[]>().notNull(),
  },
  (table) => [index().on(table.departmentId)],
);

const ofSharedRoom = {
  sharedRoomId: uuid()
    .notNull()
    .references(() => sharedRooms.id, { onDelete: 'cascade' }),
};

export const roomLoans = pgTable(
  'room_loans',
  {
    ...ofSharedRoom,
    ...ofDepartment,
    /** Null for always. */
    times: jsonb().$type<WeeklyTime[]>(),
  },
  (table) => [
    primaryKey({ columns: [table.sharedRoomId, table.departmentId] }),
    index().on(table.departmentId),
  ],
);

/** Which of a term's rooms is a shared one. It outlasts the room's own row, as a published lesson does. */
export const roomLinks = pgTable(
  'room_links',
  { ...inTerm, roomId: text().notNull(), ...ofSharedRoom },
  (table) => [
    primaryKey({ columns: [table.termId, table.roomId] }),
    index().on(table.sharedRoomId),
  ],
);

/** The draft whose times a term keeps from other departments. They read this row, never the draft. */
export const holds = pgTable(
  'holds',
  {
    ...inTerm,
    draftId: uuid()
      .notNull()
      .references(() => drafts.id, { onDelete: 'cascade' }),
    footprint: jsonb().$type<Footprint>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.termId] })],
);

/** The clashes of a published term that its coordinators have been told of, for as long as they last. */
export const toldClashes = pgTable(
  'told_clashes',
  { ...inTerm, keys: text().array().notNull() },
  (table) => [primaryKey({ columns: [table.termId] })],
);
