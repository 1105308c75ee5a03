import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  timestamp,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { LOCALES } from '@/domain/locale';
import { ROLES } from '@/domain/people';
import type { Sentence } from '@/domain/sentence';

export const moment = { withTimezone: true } as const;

export const users = pgTable('users', {
  id: uuid().primaryKey().defaultRandom(),
  email: text().notNull().unique(),
  name: text().notNull(),
  /** Null for someone who only signs in through the institution. */
  passwordHash: text(),
  locale: text({ enum: LOCALES }).notNull(),
  isAdmin: boolean().notNull().default(false),
  /** Whether what reaches their inbox is also mailed. */
  wantsMail: boolean().notNull().default(true),
  /** What showed that the address is its holder's. Null while it is only claimed. */
  provenBy: text({ enum: ['mail', 'institution', 'operator'] }),
  createdAt: timestamp(moment).notNull().defaultNow(),
});

/** Who an account is at an OpenID Connect provider. An address may change hands; these two never do. */
export const identities = pgTable(
  'identities',
  {
    issuer: text().notNull(),
    subject: text().notNull(),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    createdAt: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.issuer, table.subject] }),
    unique().on(table.userId, table.issuer),
  ],
);

/** The sign-in cookie names one of these rows, so deleting it ends that access at once. */
export const sessions = pgTable(
  'sessions',
  {
    id: uuid().primaryKey().defaultRandom(),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    createdAt: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [index().on(table.userId)],
);

export const departments = pgTable('departments', {
  id: uuid().primaryKey().defaultRandom(),
  name: text().notNull(),
  timeZone: text().notNull(),
  createdAt: timestamp(moment).notNull().defaultNow(),
});

export const memberships = pgTable(
  'memberships',
  {
    departmentId: uuid()
      .notNull()
      .references(() => departments.id, { onDelete: 'cascade' }),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    roles: text({ enum: ROLES }).array().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.departmentId, table.userId] }),
    index().on(table.userId),
  ],
);

/** Single-use links. Only a hash of the token is kept. */
export const links = pgTable('links', {
  id: uuid().primaryKey().defaultRandom(),
  /** Null until the mail that carries it leaves. */
  tokenHash: text().unique(),
  purpose: text({ enum: ['first-account', 'invitation', 'password-reset'] }).notNull(),
  email: text(),
  name: text(),
  departmentId: uuid().references(() => departments.id, { onDelete: 'cascade' }),
  roles: text({ enum: ROLES }).array().notNull().default([]),
  /** On whose say it was made. A coordinator's link lasts only while `issuerId` could make it again. */
  authority: text({ enum: ['coordinator', 'operator', 'recipient'] })
    .notNull()
    .default('coordinator'),
  issuerId: uuid().references(() => users.id, { onDelete: 'cascade' }),
  /** Its token went by mail and was shown to nobody. */
  isMailed: boolean().notNull().default(false),
  /** When an invitation's holder said that the account with their address is somebody else's. */
  contestedAt: timestamp(moment),
  expiresAt: timestamp(moment).notNull(),
});

export const auditEntries = pgTable(
  'audit_entries',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
    departmentId: uuid()
      .notNull()
      .references(() => departments.id, { onDelete: 'cascade' }),
    userId: uuid().references(() => users.id, { onDelete: 'set null' }),
    /** Names are copied, so that the trail outlives the people and the terms in it. */
    userName: text(),
    termName: text(),
    action: jsonb().$type<Sentence>().notNull(),
    at: timestamp(moment).notNull().defaultNow(),
  },
  (table) => [index().on(table.departmentId, table.id)],
);

/** Secrets generated on the first start; every process on one database shares them. */
export const secrets = pgTable('secrets', {
  name: text().primaryKey(),
  value: text().notNull(),
});

/** In the shape that rate-limiter-flexible expects. */
export const throttles = pgTable('throttles', {
  key: text().primaryKey(),
  points: integer().notNull().default(0),
  expire: bigint({ mode: 'number' }),
});
