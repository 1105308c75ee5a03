import { and, eq, inArray, notExists, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { BoardWords } from '@/domain/board/words';
import type { Sentence } from '@/domain/sentence';
import { Sheets, titleOf } from '@/domain/sheet';
import type { Database } from '@/server/db/database';
import { agreements, objections } from '@/server/db/schema/consultations';
import { deletions } from '@/server/db/schema/deletions';
import { professors } from '@/server/db/schema/term-contents';
import type { Appearance } from '../privacy/find-person';

function isTheirs(
  table: { termId: PgColumn; professorId: PgColumn },
  { term, professorIds }: Appearance,
): SQL | undefined {
  return and(eq(table.termId, term.id), inArray(table.professorId, professorIds));
}

/** What a professor has agreed and objected to in a term, for their download. */
export async function describeSay(
  tx: Database,
  appearance: Appearance,
  say: (sentence: Sentence) => string,
): Promise<{ agreements: object[]; objections: object[] }> {
  const agreed = await tx.select().from(agreements).where(isTheirs(agreements, appearance));
  const objected = await tx.select().from(objections).where(isTheirs(objections, appearance));
  return {
    agreements: agreed.map(({ at, week }) => {
      const words = new BoardWords(new Sheets(week), say);
      return { at, week: week.lessons.map((one) => `${titleOf(one)}: ${words.whenOf(one)}`) };
    }),
    objections: objected.map(({ at, summary, comment, state, reply }) => ({
      at,
      asked: say(summary),
      comment,
      state: say({ key: `consultation.states.${state}` }),
      reply,
    })),
  };
}

export async function eraseSay(tx: Database, appearance: Appearance): Promise<void> {
  for (const table of [agreements, objections])
    await tx.delete(table).where(isTheirs(table, appearance));
}

/** A deleted professor's words go once nothing in their term can be brought back. */
export async function purgeWordsOfDeparted(db: Database): Promise<void> {
  for (const table of [agreements, objections]) {
    const isListed = and(eq(professors.termId, table.termId), eq(professors.id, table.professorId));
    await db
      .delete(table)
      .where(
        and(
          notExists(db.select().from(professors).where(isListed)),
          notExists(db.select().from(deletions).where(eq(deletions.termId, table.termId))),
        ),
      );
  }
}
