import {
  bigint,
  boolean,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  timestamp,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import type { RunProof } from '@/domain/proof';
import { RUN_STATUSES } from '@/domain/run';
import type { Score } from '@/domain/score';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { moment } from './people';
import type { Statistics, Strategy } from '@/domain/strategy';
import { storedProblem } from './stored-problem';
import { experiments } from './strategies';
import { inTerm } from './term-contents';

export const runs = pgTable(
  'runs',
  {
    ...inTerm,
    id: uuid().primaryKey().defaultRandom(),
    /** An ordinary run has a number in its term; an experiment's has its cell of the table instead. */
    number: integer(),
    experimentId: uuid().references(() => experiments.id, { onDelete: 'cascade' }),
    cell: integer(),
    /** Null for the default method. */
    strategy: jsonb().$type<Strategy>(),
    strategyName: text(),
    /** The term as it was when the run started; later edits do not reach it. */
    problem: storedProblem().notNull(),
    /** The draft that it starts from, whose pins it keeps. */
    startsFrom: jsonb().$type<Timetable>(),
    termRevision: integer().notNull(),
    seed: bigint({ mode: 'number' }).notNull(),
    secondsAllowed: doublePrecision().notNull(),
    startedBy: text().notNull(),
    createdAt: timestamp(moment).notNull().defaultNow(),

    status: text({ enum: RUN_STATUSES }).notNull().default('queued'),
    stopRequested: boolean().notNull().default(false),
    /** Goes up each time a worker takes the run; a worker whose number is stale may not write. */
    attempt: integer().notNull().default(0),
    heartbeatAt: timestamp(moment),
    failure: jsonb().$type<Sentence>(),

    seconds: doublePrecision().notNull().default(0),
    moves: bigint({ mode: 'number' }).notNull().default(0),
    phase: integer().notNull().default(0),
    statistics: jsonb().$type<Statistics>(),
    timetable: jsonb().$type<Timetable>(),
    score: jsonb().$type<Score>(),
    /** Other good timetables; null until they are first asked for. */
    alternatives: jsonb().$type<Timetable[]>(),
    /** Null for a strategy's or an experiment's run, which has no prover. */
    proof: jsonb().$type<RunProof>(),
  },
  (table) => [
    unique().on(table.termId, table.number),
    index().on(table.status),
    index().on(table.experimentId),
  ],
);

export const runPoints = pgTable(
  'run_points',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
    runId: uuid()
      .notNull()
      .references(() => runs.id, { onDelete: 'cascade' }),
    seconds: doublePrecision().notNull(),
    cost: doublePrecision().notNull(),
    feasible: boolean().notNull(),
  },
  (table) => [index().on(table.runId)],
);
