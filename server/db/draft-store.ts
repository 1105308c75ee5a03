import { and, eq, inArray, or, type SQL, sql } from 'drizzle-orm';
import type { AnyPgColumn, PgUpdateSetSource } from 'drizzle-orm/pg-core';
import type { Problem } from '@/domain/problem';
import type { Pin, Placement, Timetable } from '@/domain/timetable';
import type { Database } from './database';
import { draftPlacements, drafts, isLiveDraft } from './schema/drafts';
import { inBatches, selectRows } from './sync-rows';

export type Draft = typeof drafts.$inferSelect;

export async function loadTimetable(tx: Database, draftId: string): Promise<Timetable> {
  const rows = await tx.select().from(draftPlacements).where(eq(draftPlacements.draftId, draftId));
  const placements = rows.map(
    ({ lessonId, day, period, professorId, coProfessorIds, roomId, lab, pinned }) => ({
      lessonId,
      professorId,
      ...(coProfessorIds && { coProfessorIds }),
      roomId,
      lab,
      pinned,
      start: day && period ? { day, period } : null,
    }),
  );
  return { placements };
}

export async function storePlacements(
  tx: Database,
  { id: draftId, termId }: Draft,
  placements: Placement[],
): Promise<void> {
  for (const batch of inBatches(placements)) {
    await tx.delete(draftPlacements).where(
      and(
        eq(draftPlacements.draftId, draftId),
        inArray(
          draftPlacements.lessonId,
          batch.map(({ lessonId }) => lessonId),
        ),
      ),
    );
    const rows = batch.map(({ start, ...placement }) => ({
      ...placement,
      ...start,
      draftId,
      termId,
    }));
    await tx.insert(draftPlacements).select(selectRows(draftPlacements, rows));
  }
}

/** Empties whatever the term's drafts say about things that are going. Returns those drafts' names. */
export async function releaseFromDrafts(
  tx: Database,
  termId: string,
  before: Problem,
  after: Problem,
): Promise<string[]> {
  const isGone = (column: AnyPgColumn, listOf: (problem: Problem) => { id: string }[]): SQL => {
    const kept = new Set(listOf(after).map(({ id }) => id));
    return inArray(
      column,
      listOf(before).flatMap(({ id }) => (kept.has(id) ? [] : id)),
    );
  };
  const unpin = (pin: Pin): SQL => sql`array_remove(${draftPlacements.pinned}, ${pin})`;
  const { day, period, professorId, roomId, lessonId } = draftPlacements;
  const releases: [SQL | undefined, PgUpdateSetSource<typeof draftPlacements>][] = [
    [
      or(
        isGone(day, ({ week }) => week.days),
        isGone(period, ({ week }) => week.periods),
      ),
      { day: null, period: null, pinned: unpin('start') },
    ],
    [
      isGone(professorId, ({ professors }) => professors),
      { professorId: null, pinned: unpin('professor') },
    ],
    [isGone(roomId, ({ rooms }) => rooms), { roomId: null, pinned: unpin('room') }],
    [isGone(lessonId, ({ lessons }) => lessons), { day: null, period: null }],
  ];
  const draftIds = new Set<string>();
  for (const [condition, emptied] of releases) {
    const rows = await tx
      .update(draftPlacements)
      .set(emptied)
      .where(and(eq(draftPlacements.termId, termId), condition))
      .returning({ draftId: draftPlacements.draftId });
    for (const { draftId } of rows) draftIds.add(draftId);
  }
  return (
    await tx
      .select({ name: drafts.name })
      .from(drafts)
      .where(and(inArray(drafts.id, [...draftIds]), isLiveDraft))
  ).map(({ name }) => name);
}
