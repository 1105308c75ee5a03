import type { AnswerStatus } from '@/domain/answers';
import type { MarkedSlot, Preference } from '@/domain/professor';
import type { ClosedSlots } from '@/domain/timetable-view';
import type { Shift, Week } from '@/domain/week';
import { loadProblem } from '@/server/db/term-store';
import { closedSlotsOf } from '@/server/solver/problem/view';
import { found, readTerm } from '../access';
import type { Context } from '../context';
import { type FormSubject, formSubjects } from './form-subjects';
import { ANSWERING_ROLES, openSheet, type SheetInput, statusOf } from './open-sheet';

export interface AnswerForm {
  name: string;
  isOwn: boolean;
  canEdit: boolean;
  status: AnswerStatus;
  prefilledFrom: string | null;
  enteredBy: string | null;
  week: Week;
  /** When they work; none means at any time. */
  shifts: Shift[];
  breaks: ClosedSlots[];
  subjects: FormSubject[];
  preferences: Preference[];
  availability: MarkedSlot[];
  note: string;
}

export function getForm(
  context: Context,
  { termId, professorId }: SheetInput,
): Promise<AnswerForm> {
  return readTerm(context, termId, ANSWERING_ROLES, async (access) => {
    const { sheet, isOwn, canEdit } = await openSheet(access, professorId);
    const problem = await loadProblem(access.tx, access.term);
    const { name, preferences, availability, shifts } = found(
      problem.professors.filter(({ id }) => id === professorId),
    );
    return {
      name,
      isOwn,
      canEdit,
      preferences,
      availability,
      shifts,
      status: statusOf(sheet),
      prefilledFrom: sheet?.prefilledFrom ?? null,
      enteredBy: sheet?.enteredBy ?? null,
      note: sheet?.note ?? '',
      week: problem.week,
      breaks: closedSlotsOf(problem).filter(({ scope }) => scope.of === 'everyone'),
      subjects: formSubjects(problem, context.locale),
    };
  });
}
