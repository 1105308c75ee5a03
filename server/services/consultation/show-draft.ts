import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { noteSchema } from '@/domain/fields';
import { dateInWords, quote } from '@/domain/inbox';
import { byId } from '@/domain/names';
import { ownChangesBetween, ownWeekOf } from '@/domain/own-week';
import { badInput } from '@/domain/refusal';
import { consultations } from '@/server/db/schema/consultations';
import { conflict, type TermAccess, type TermInput, writeTerm } from '../access';
import type { Context } from '../context';
import { draftInput, type OpenDraft, openDraft } from '../drafts/open-draft';
import { type Notification, notify } from '../inbox/notify';
import { record } from '../record';
import { objectionsOn } from './list-objections';
import {
  consultationIn,
  type ConsultationRow,
  currentRound,
  isOfRound,
  isOver,
  proposalOf,
  sheetsAtStartOf,
  sheetsOf,
} from './round';
import { isSameWeek, standingsOn } from './standings';

/** `revision` is the one that the coordinator was looking at. */
export const putDraftInput = draftInput.extend({
  revision: z.int(),
  deadline: z.iso.date(),
  note: noteSchema.trim().default(''),
});

type Call = Pick<ConsultationRow, 'deadline' | 'note' | 'isClosed'>;

/** Shows the professors a draft as it stands, and returns a message for each to whom that is news. */
export async function showDraft(
  context: Context,
  access: TermAccess,
  opened: OpenDraft,
  { deadline, note, isClosed }: Call,
): Promise<Map<string, Notification>> {
  const { tx, term } = access;
  const round = await currentRound(access);
  const earlier = await consultationIn(access, round);
  const shown = { deadline, note, isClosed, draftId: opened.draft.id, timetable: opened.timetable };
  const [{ showing }] = await tx
    .insert(consultations)
    .values({ ...shown, termId: term.id, round, showing: 1 })
    .onConflictDoUpdate({
      target: [consultations.termId, consultations.round],
      set: { ...shown, showing: sql`${consultations.showing} + 1` },
    })
    .returning({ showing: consultations.showing });

  const sheets = await sheetsOf(context, access, opened);
  const published = await sheetsAtStartOf(context, access, round);
  const last = earlier && (await sheetsOf(context, access, await proposalOf(access, earlier)));
  const objections = await objectionsOn(access, sheets, round);
  const isOpen = !isClosed && !(await isOver(access, deadline));
  const isNewCall = isOpen && (!earlier?.isOpen || earlier.deadline !== deadline);
  const professors = byId(opened.problem.professors);
  const values = { term: term.name, until: dateInWords(deadline) };
  const messages = new Map<string, Notification>();
  for (const standing of await standingsOn(access, { round, sheets, published, objections })) {
    const { professorId, stance } = standing;
    const hasChanged = last !== undefined && !isSameWeek(last, sheets, professorId);
    if (!hasChanged && !(isNewCall && stance !== 'agreed' && stance !== 'untouched')) continue;
    const before = last ?? published;
    const changes = before
      ? ownChangesBetween(ownWeekOf(before, professorId), ownWeekOf(sheets, professorId))
      : [];
    const news = !hasChanged ? 'proposed' : isOpen ? 'changed' : 'changedLate';
    const isNoteNew = note !== '' && (isNewCall || note !== earlier?.note);
    messages.set(professorId, {
      departmentId: term.departmentId,
      termId: term.id,
      to: { emails: [professors.get(professorId)?.email ?? null] },
      event: `proposal/${term.id}/${round}/${showing}`,
      subject: { key: `consultation.news.${news}`, values },
      details: [...(isNoteNew ? [quote(note)] : []), ...changes.map(({ sentence }) => sentence)],
      path: `/terms/${term.id}/my-week`,
    });
  }
  return messages;
}

/** Opens the consultation, or gives the one under way another date, another draft or the draft's latest edits. */
export function putDraft(
  context: Context,
  { termId, draftId, revision, deadline, note }: z.infer<typeof putDraftInput>,
): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const opened = await openDraft(access, draftId);
    const { name, updatedBy } = opened.draft;
    if (opened.draft.revision !== revision)
      throw conflict('consultation.refusals.draftMovedOn', { name: updatedBy });
    if (await isOver(access, deadline)) throw badInput('consultation.refusals.datePast');
    const messages = await showDraft(context, access, opened, { deadline, note, isClosed: false });
    await notify(context, access.tx, ...messages.values());
    await record(access, 'consultation', 'draftPut', { name, until: dateInWords(deadline) });
  });
}

export function closeConsultation(context: Context, { termId }: TermInput): Promise<void> {
  return writeTerm(context, termId, ['coordinator'], async (access) => {
    const round = await currentRound(access);
    if (!(await consultationIn(access, round))?.isOpen) return;
    await access.tx
      .update(consultations)
      .set({ isClosed: true })
      .where(isOfRound(consultations, access, round));
    await record(access, 'consultation', 'consultationClosed');
  });
}
