import { createHash } from 'node:crypto';
import { z } from 'zod';
import { type Occasion, OCCASIONS } from '@/domain/objection';
import { ownWeekOf, weekKeyOf } from '@/domain/own-week';
import { rolesIn } from '@/domain/people';
import type { Sheets } from '@/domain/sheet';
import type { Named, TimetableView } from '@/domain/timetable-view';
import { conflict, type TermAccess } from '../access';
import { openSheet, sheetInput } from '../answers/open-sheet';
import type { Context } from '../context';
import { latestPublished } from '../versions/open-version';
import {
  type Consultation,
  consultationIn,
  currentRound,
  proposalOf,
  sheetsOf,
  type Shown,
} from './round';

export const weekInput = sheetInput.extend({ occasion: z.enum(OCCASIONS) });

export interface OpenWeek {
  round: number;
  professor: Named & { email: string | null };
  /** The coordinator who speaks in the professor's place. */
  enteredById: string | null;
  /** None for the published week. */
  consultation: Consultation | undefined;
  shown: Shown;
  sheets: Sheets;
  own: TimetableView;
  /** Names the week, so that nobody agrees or objects to one that they have not seen. */
  digest: string;
}

/** A professor reaches only their own week; a coordinator, anyone's. Undefined if there is none to show. */
export async function openWeek(
  context: Context,
  access: TermAccess,
  professorId: string,
  occasion: Occasion,
): Promise<OpenWeek | undefined> {
  const { professor, isOwn } = await openSheet(access, professorId);
  const round = await currentRound(access);
  const consultation = occasion === 'proposal' ? await consultationIn(access, round) : undefined;
  const shown =
    occasion === 'proposal'
      ? consultation && (await proposalOf(access, consultation))
      : await latestPublished(access.tx, access.term.id);
  if (!shown) return undefined;
  const sheets = await sheetsOf(context, access, shown);
  if (!sheets.professors.has(professorId)) return undefined;
  const own = ownWeekOf(sheets, professorId);
  return {
    round,
    professor: { id: professorId, name: professor.name, email: professor.email },
    enteredById: isOwn ? null : access.actor.id,
    consultation,
    shown,
    sheets,
    own,
    digest: createHash('sha256').update(weekKeyOf(own)).digest('base64url'),
  };
}

export const answerInput = sheetInput.extend({ digest: z.string().max(100) });

/** Professors answer until the date. A coordinator may record at any time what one has told her. */
export async function openWeekToAnswer(
  context: Context,
  access: TermAccess,
  { professorId, digest }: z.infer<typeof answerInput>,
  occasion: Occasion,
): Promise<OpenWeek> {
  const week = await openWeek(context, access, professorId, occasion);
  if (!week) throw conflict(`consultation.refusals.none.${occasion}`);
  if (week.consultation && !week.consultation.isOpen && !isCoordinator(access))
    throw conflict('consultation.refusals.closed');
  if (week.digest !== digest) throw conflict('consultation.refusals.weekChanged');
  return week;
}

export function isCoordinator({ actor, term }: TermAccess): boolean {
  return rolesIn(actor, term.departmentId).includes('coordinator');
}
