import { and, eq } from 'drizzle-orm';
import type { z } from 'zod';
import { type AnswerStatus, collectionAt, type CollectionState } from '@/domain/answers';
import { idSchema } from '@/domain/fields';
import { type Role, rolesIn } from '@/domain/people';
import { answerSheets } from '@/server/db/schema/answers';
import { professors } from '@/server/db/schema/term-contents';
import { conflict, forbidden, found, type TermAccess, termInput } from '../access';
import { departmentWithId } from '../departments/department-settings';

export const sheetInput = termInput.extend({ professorId: idSchema });
export type SheetInput = z.infer<typeof sheetInput>;

export const ANSWERING_ROLES: Role[] = ['professor', 'coordinator'];

type ProfessorRow = typeof professors.$inferSelect;
export type SheetRow = typeof answerSheets.$inferSelect;

export interface OpenSheet {
  professor: ProfessorRow;
  sheet?: SheetRow;
  isOwn: boolean;
  canEdit: boolean;
}

export async function collectionOf({ tx, term }: TermAccess): Promise<CollectionState> {
  return collectionAt(new Date(), (await departmentWithId(tx, term.departmentId)).timeZone, term);
}

export async function ownProfessor({
  tx,
  term,
  actor,
}: TermAccess): Promise<ProfessorRow | undefined> {
  return (
    await tx
      .select()
      .from(professors)
      .where(and(eq(professors.termId, term.id), eq(professors.email, actor.email)))
  ).at(0);
}

export async function sheetOf(
  { tx, term }: TermAccess,
  professorId: string,
): Promise<SheetRow | undefined> {
  const sheets = await tx
    .select()
    .from(answerSheets)
    .where(and(eq(answerSheets.termId, term.id), eq(answerSheets.professorId, professorId)));
  return sheets.at(0);
}

export function statusOf(sheet: SheetRow | undefined): AnswerStatus {
  return sheet?.submittedAt ? 'submitted' : sheet?.savedAt ? 'started' : 'none';
}

/** A professor reaches only their own sheet, and edits it while collection is open; a coordinator, any at any time. */
export async function openSheet(access: TermAccess, professorId: string): Promise<OpenSheet> {
  const { tx, term, actor } = access;
  const isCoordinator = rolesIn(actor, term.departmentId).includes('coordinator');
  const own = await ownProfessor(access);
  const isOwn = own?.id === professorId;
  if (!isOwn && !isCoordinator) throw forbidden();
  const professor = isOwn
    ? own
    : found(
        await tx
          .select()
          .from(professors)
          .where(and(eq(professors.termId, term.id), eq(professors.id, professorId))),
      );
  return {
    professor,
    sheet: await sheetOf(access, professorId),
    isOwn,
    canEdit: isCoordinator || (await collectionOf(access)) === 'open',
  };
}

export async function openSheetToEdit(access: TermAccess, professorId: string): Promise<OpenSheet> {
  const opened = await openSheet(access, professorId);
  if (!opened.canEdit) throw conflict('refusals.collectionClosed');
  return opened;
}

export async function markSheet(
  { tx, term }: TermAccess,
  professorId: string,
  marks: Partial<SheetRow>,
): Promise<void> {
  await tx
    .insert(answerSheets)
    .values({ ...marks, termId: term.id, professorId })
    .onConflictDoUpdate({ target: [answerSheets.termId, answerSheets.professorId], set: marks });
}
