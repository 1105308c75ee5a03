import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import type { AnyPgColumn } from 'drizzle-orm/pg-core';
import { areSame } from '@/domain/merge';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { idsLost, itemsOf, listsOf } from '@/domain/term-lists';
import { answerSheets } from '@/server/db/schema/answers';
import type { Remains } from '@/server/db/schema/deletions';
import { draftPlacements } from '@/server/db/schema/drafts';
import type { TermAccess } from '../access';

/** One parameter, however many ids there are. */
export function isAmong(column: AnyPgColumn, ids: string[]): SQL {
  return sql`${column} = any(${sql.param(ids)}::text[])`;
}

/** The things of one term that another lacks, or holds differently. */
function unlike(problem: Problem, other: Problem): Partial<Problem> {
  const lists = listsOf(problem, other).filter((list) => problem[list] !== other[list]);
  return Object.fromEntries(
    lists.map((list) => {
      const others = byId(itemsOf(other, list));
      return [list, itemsOf(problem, list).filter((item) => !areSame(item, others.get(item.id)))];
    }),
  );
}

function predecessorsOfLost(before: Problem, after: Problem): Remains['predecessors'] {
  return Object.fromEntries(
    listsOf(before).map((list) => {
      const items = itemsOf(before, list);
      const lost = new Set(idsLost(items, itemsOf(after, list)));
      return [
        list,
        items.flatMap(({ id }, at): Remains['predecessors'][string] =>
          lost.has(id) ? [[id, at > 0 ? items[at - 1].id : null]] : [],
        ),
      ];
    }),
  );
}

/** Call it before a deletion is stored, and what it returns afterwards. */
export async function watchRemains(
  { tx, term }: TermAccess,
  before: Problem,
  after: Problem,
): Promise<() => Promise<Remains>> {
  const isLost = (column: AnyPgColumn, list: keyof Problem): SQL =>
    isAmong(column, idsLost(itemsOf(before, list), itemsOf(after, list)));
  const placementsWhere = (condition?: SQL): Promise<Remains['placements']['before']> =>
    tx
      .select()
      .from(draftPlacements)
      .where(and(eq(draftPlacements.termId, term.id), condition));
  const { lessonId, professorId, roomId } = draftPlacements;
  const placed = await placementsWhere(
    or(isLost(lessonId, 'lessons'), isLost(professorId, 'professors'), isLost(roomId, 'rooms')),
  );
  const sheets = await tx
    .select()
    .from(answerSheets)
    .where(and(eq(answerSheets.termId, term.id), isLost(answerSheets.professorId, 'professors')));
  const lessonIds = placed.map((row) => row.lessonId);
  return async () => ({
    setup: { before: unlike(before, after), after: unlike(after, before) },
    predecessors: predecessorsOfLost(before, after),
    placements: { before: placed, after: await placementsWhere(isAmong(lessonId, lessonIds)) },
    answerSheets: sheets,
  });
}
