import { and, eq, isNull, or } from 'drizzle-orm';
import { ROLES } from '@/domain/people';
import { objections } from '@/server/db/schema/consultations';
import { professors } from '@/server/db/schema/term-contents';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';
import { isCoordinator } from './open-week';
import { type Consultation, consultationIn, currentRound } from './round';

export interface Status {
  call: Pick<Consultation, 'deadline' | 'isOpen' | 'note'> | null;
  /** The rest is for coordinators. */
  draft: { id: string; name: string } | null;
  /** The round's objections: those that wait for a reply, and those that have one. */
  open: number;
  answered: number;
}

/** Enough for tabs and notices, without drawing any timetable. */
export function getStatus(context: Context, { termId }: TermInput): Promise<Status> {
  return readTerm(context, termId, [...ROLES], async (access) => {
    const round = await currentRound(access);
    const found = await consultationIn(access, round);
    const call = found
      ? { deadline: found.deadline, isOpen: found.isOpen, note: found.note }
      : null;
    if (!isCoordinator(access)) return { call, draft: null, open: 0, answered: 0 };
    const rows = await access.tx
      .select({ state: objections.state })
      .from(objections)
      .innerJoin(
        professors,
        and(eq(professors.termId, termId), eq(professors.id, objections.professorId)),
      )
      .where(
        and(
          eq(objections.termId, termId),
          or(isNull(objections.answeredInRound), eq(objections.answeredInRound, round)),
        ),
      );
    const open = rows.filter(({ state }) => state === 'open').length;
    const draft = found ? { id: found.draftId, name: found.draftName } : null;
    return { call, draft, open, answered: rows.length - open };
  });
}
