import { and, eq, getTableColumns } from 'drizzle-orm';
import { merge } from '@/domain/merge';
import { byId, groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { slotKey, slotPositions } from '@/domain/week';
import { storePlacements } from '@/server/db/draft-store';
import { answerSheets } from '@/server/db/schema/answers';
import type { Remains } from '@/server/db/schema/deletions';
import { draftPlacements, drafts } from '@/server/db/schema/drafts';
import type { TermAccess } from '../access';
import { isAmong } from './remains';

type Row = Remains['placements']['before'][number];

function byLesson(rows: Row[]): (row: Row) => Row | undefined {
  const keyOf = ({ draftId, lessonId }: Row): string => `${draftId} ${lessonId}`;
  const index = new Map(rows.map((row) => [keyOf(row), row]));
  return (row) => index.get(keyOf(row));
}

/** A lesson that has been given another professor or room since stays as it is. */
export async function restorePlacements(
  { tx, term }: TermAccess,
  problem: Problem,
  { before, after }: Remains['placements'],
): Promise<void> {
  const lessonIds = before.map(({ lessonId }) => lessonId);
  const asLeft = byLesson(after);
  const asNow = byLesson(
    await tx
      .select()
      .from(draftPlacements)
      .where(
        and(eq(draftPlacements.termId, term.id), isAmong(draftPlacements.lessonId, lessonIds)),
      ),
  );
  const [lessons, professors] = [byId(problem.lessons), byId(problem.professors)];
  const [rooms, slots] = [byId(problem.rooms), slotPositions(problem.week)];
  const rows = before.flatMap((row) => {
    const now = asNow(row);
    if (!lessons.has(row.lessonId)) return [];
    if (!now) return asLeft(row) ? [] : row;
    const clashes: unknown[] = [];
    const merged = merge(asLeft(row), row, now, (clash) => {
      clashes.push(clash);
      return 'theirs';
    });
    return clashes.length > 0 ? [] : merged;
  });
  const rowsOf = groupBy(rows, ({ draftId }) => draftId);
  for (const draft of await tx.select().from(drafts).where(eq(drafts.termId, term.id))) {
    const placements = (rowsOf.get(draft.id) ?? []).map(({ day, period, ...row }) => {
      const held = {
        start: day && period && slots.has(slotKey({ day, period })) ? { day, period } : null,
        professor: professors.get(row.professorId ?? '')?.id ?? null,
        room: rooms.get(row.roomId ?? '')?.id ?? null,
      };
      return {
        ...row,
        start: held.start,
        professorId: held.professor,
        coProfessorIds: row.coProfessorIds ?? undefined,
        roomId: held.room,
        pinned: row.pinned.filter((pin) => (held as Record<string, unknown>)[pin] !== null),
      };
    });
    await storePlacements(tx, draft, placements);
  }
}

/** Moments were kept as text. A column that has come since takes its default. */
export async function restoreAnswerSheets(
  { tx }: TermAccess,
  sheets: Remains['answerSheets'],
): Promise<void> {
  const columns = Object.entries(getTableColumns(answerSheets));
  for (const sheet of sheets as Record<string, unknown>[]) {
    const row = columns.map(([name, { dataType }]) => {
      const value = sheet[name];
      return [name, dataType === 'date' && typeof value === 'string' ? new Date(value) : value];
    });
    await tx
      .insert(answerSheets)
      .values(Object.fromEntries(row) as typeof answerSheets.$inferInsert)
      .onConflictDoNothing();
  }
}
