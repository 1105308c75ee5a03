import { and, eq, gte, isNull, lte, or } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { isMetBy } from '@/domain/objection';
import { lessonsTaughtBy } from '@/domain/own-week';
import type { Sheets } from '@/domain/sheet';
import { objections } from '@/server/db/schema/consultations';
import { users } from '@/server/db/schema/people';
import { found, type TermAccess, termInput } from '../access';

export const objectionInput = termInput.extend({ objectionId: z.uuid() });
export type ObjectionRow = typeof objections.$inferSelect;

export interface Objection extends Omit<ObjectionRow, 'termId' | 'enteredById' | 'answeredById'> {
  name: string;
  enteredBy: string | null;
  answeredBy: string | null;
  /** Whether the timetable in question gives what was asked. */
  isMet: boolean;
}

export async function findObjection({ tx, term }: TermAccess, id: string): Promise<ObjectionRow> {
  return found(
    await tx
      .select()
      .from(objections)
      .where(and(eq(objections.termId, term.id), eq(objections.id, id))),
  );
}

/**
 * Those of a timetable's professors that were open at some time from round `since` to `round`, as they
 * stood when `round` ended. Oldest first.
 */
export async function objectionsOn(
  { tx, term }: TermAccess,
  sheets: Sheets,
  round: number,
  since = round,
): Promise<Objection[]> {
  const [enterers, answerers] = [alias(users, 'enterers'), alias(users, 'answerers')];
  const rows = await tx
    .select({ row: objections, enteredBy: enterers.name, answeredBy: answerers.name })
    .from(objections)
    .leftJoin(enterers, eq(enterers.id, objections.enteredById))
    .leftJoin(answerers, eq(answerers.id, objections.answeredById))
    .where(
      and(
        eq(objections.termId, term.id),
        lte(objections.round, round),
        or(isNull(objections.answeredInRound), gte(objections.answeredInRound, since)),
      ),
    )
    .orderBy(objections.at);
  return rows.flatMap(({ row: { termId, enteredById, answeredById, ...row }, ...names }) => {
    const professor = sheets.professors.get(row.professorId);
    if (!professor) return [];
    const isAnsweredLater = (row.answeredInRound ?? 0) > round;
    return {
      ...row,
      ...names,
      ...(isAnsweredLater && { state: 'open' as const, reply: '', answeredBy: null }),
      name: professor.name,
      isMet: isMetBy(row.ask, lessonsTaughtBy(sheets, row.professorId)),
    };
  });
}
