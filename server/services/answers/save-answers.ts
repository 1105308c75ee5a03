import { and, eq, getTableColumns, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { answerFields } from '@/domain/answer-fields';
import { noteSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import { MARKS, type Preference, preferenceSchema } from '@/domain/professor';
import { mergingSchema } from '@/domain/saving';
import { slotKey, slotSchema } from '@/domain/week';
import {
  availability,
  days,
  periods,
  preferences,
  subjects,
} from '@/server/db/schema/term-contents';
import { terms } from '@/server/db/schema/terms';
import { type TermAccess, writeTerm } from '../access';
import type { Context } from '../context';
import { announceInTerm, record } from '../record';
import { mergeSave } from '../saving/merge-save';
import {
  ANSWERING_ROLES,
  markSheet,
  openSheetToEdit,
  sheetInput,
  type SheetInput,
} from './open-sheet';

/** Only what changed, so that two devices do not undo each other. Sending it twice does no harm. */
export const saveAnswersInput = sheetInput.extend({
  preferences: z.array(preferenceSchema).max(LIMITS.subjects).default([]),
  marks: z
    .array(slotSchema.extend({ mark: z.enum(MARKS).nullable() }))
    .max(LIMITS.days * LIMITS.periodsPerDay)
    .default([]),
  note: noteSchema.optional(),
  ...mergingSchema.shape,
});

type Input = z.infer<typeof saveAnswersInput>;

/** An answer about something deleted meanwhile is passed over, rather than lose the others with it. */
async function idsIn(
  { tx, term }: TermAccess,
  table: typeof subjects | typeof days | typeof periods,
): Promise<Set<string>> {
  return new Set(
    (await tx.select({ id: table.id }).from(table).where(eq(table.termId, term.id))).map(
      ({ id }) => id,
    ),
  );
}

async function storePreferences(
  access: TermAccess,
  professorId: string,
  given: Preference[],
): Promise<void> {
  const known = await idsIn(access, subjects);
  const latest = new Map(
    given
      .filter(({ subjectId }) => known.has(subjectId))
      .map((answer) => [answer.subjectId, answer]),
  );
  if (latest.size === 0) return;
  await access.tx
    .insert(preferences)
    .values(
      [...latest.values()].map((answer) => ({ ...answer, termId: access.term.id, professorId })),
    )
    .onConflictDoUpdate({
      target: [preferences.termId, preferences.professorId, preferences.subjectId],
      set: { level: sql`excluded.level`, lab: sql`excluded.lab` },
    });
}

async function storeMarks(
  access: TermAccess,
  professorId: string,
  given: Input['marks'],
): Promise<void> {
  const { tx, term } = access;
  const [knownDays, knownPeriods] = [await idsIn(access, days), await idsIn(access, periods)];
  const slots = or(
    ...given.map(({ day, period }) =>
      and(eq(availability.day, day), eq(availability.period, period)),
    ),
  );
  await tx
    .delete(availability)
    .where(and(eq(availability.termId, term.id), eq(availability.professorId, professorId), slots));
  const marked = [...new Map(given.map((slot) => [slotKey(slot), slot])).values()].flatMap(
    ({ day, period, mark }) =>
      mark && knownDays.has(day) && knownPeriods.has(period)
        ? { day, period, mark, termId: term.id, professorId }
        : [],
  );
  if (marked.length > 0) await tx.insert(availability).values(marked);
}

/** The changes as they stand once merged with whatever another person or device has saved since their base. */
async function mergeAnswers(access: TermAccess, input: Input, storedNote = ''): Promise<Input> {
  const { tx, term } = access;
  const isOwn = (table: typeof preferences | typeof availability): SQL | undefined =>
    and(eq(table.termId, term.id), eq(table.professorId, input.professorId));
  const { termId, professorId, ...answer } = getTableColumns(preferences);
  const stored = {
    preferences: await tx.select(answer).from(preferences).where(isOwn(preferences)),
    marks: await tx.select().from(availability).where(isOwn(availability)),
    note: storedNote,
  };
  const merged = await mergeSave(access, input, {
    subject: `${term.id} ${input.professorId}`,
    sent: answerFields(input),
    stored: answerFields(stored, input),
  });
  return {
    ...input,
    note: merged.note,
    preferences: input.preferences.map(({ subjectId }) => ({
      ...merged.preferences[subjectId],
      subjectId,
    })),
    marks: input.marks.map((slot) => ({ ...slot, mark: merged.marks[slotKey(slot)] })),
  };
}

export async function bumpRevision({ tx, term }: TermAccess): Promise<void> {
  await tx
    .update(terms)
    .set({ revision: sql`${terms.revision} + 1` })
    .where(eq(terms.id, term.id));
}

export function saveAnswers(context: Context, input: Input): Promise<void> {
  const { termId, professorId } = input;
  return writeTerm(context, termId, ANSWERING_ROLES, async (access) => {
    const { professor, sheet, isOwn } = await openSheetToEdit(access, professorId);
    const { note, ...given } = await mergeAnswers(access, input, sheet?.note);
    if (given.preferences.length > 0)
      await storePreferences(access, professorId, given.preferences);
    if (given.marks.length > 0) await storeMarks(access, professorId, given.marks);
    if (given.preferences.length + given.marks.length > 0) await bumpRevision(access);
    const enteredBy = isOwn ? null : access.actor.name;
    await markSheet(access, professorId, { note, enteredBy, savedAt: new Date() });
    // One audit entry for a sitting, not one for each tap.
    const isNewSitting =
      !sheet?.savedAt ||
      sheet.enteredBy !== enteredBy ||
      Date.now() - sheet.savedAt.getTime() > 3_600_000;
    if (isNewSitting)
      await record(access, 'answers', isOwn ? 'answered' : 'answeredFor', { name: professor.name });
    else await announceInTerm(access, 'answers');
  });
}

export function submitAnswers(
  context: Context,
  { termId, professorId }: SheetInput,
): Promise<void> {
  return writeTerm(context, termId, ANSWERING_ROLES, async (access) => {
    const { professor, isOwn } = await openSheetToEdit(access, professorId);
    await markSheet(access, professorId, {
      submittedAt: new Date(),
      enteredBy: isOwn ? null : access.actor.name,
    });
    await record(access, 'answers', isOwn ? 'submittedAnswers' : 'submittedAnswersFor', {
      name: professor.name,
    });
  });
}
