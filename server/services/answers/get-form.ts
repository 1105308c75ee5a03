import type { AnswerStatus } from '@/domain/answers';
import type { Problem } from '@/domain/problem';
import type { MarkedSlot, Preference } from '@/domain/professor';
import type { ClosedSlots } from '@/domain/timetable-view';
import type { Week } from '@/domain/week';
import { loadProblem } from '@/server/db/term-store';
import { closedSlotsOf } from '@/server/solver/view';
import { found, readTerm } from '../access';
import type { Context } from '../context';
import { ANSWERING_ROLES, openSheet, type SheetInput, statusOf } from './open-sheet';

export interface FormSubject {
  id: string;
  name: string;
  code: string;
  /** Whether this term has a class of it that needs a professor. */
  offered: boolean;
}

export interface AnswerForm {
  name: string;
  isOwn: boolean;
  canEdit: boolean;
  status: AnswerStatus;
  prefilledFrom: string | null;
  enteredBy: string | null;
  week: Week;
  breaks: ClosedSlots[];
  subjects: FormSubject[];
  preferences: Preference[];
  availability: MarkedSlot[];
  note: string;
}

/** This term's subjects first, each group in alphabetical order. */
export function formSubjects(
  { subjects, classes, lessons }: Problem,
  locale: string,
): FormSubject[] {
  const open = new Set(
    lessons
      .filter(({ active, needsProfessor }) => active && needsProfessor)
      .map(({ classId }) => classId),
  );
  const offered = new Set(
    classes.filter(({ id }) => open.has(id)).map(({ subjectId }) => subjectId),
  );
  return subjects
    .map(({ id, name, code }) => ({ id, name, code, offered: offered.has(id) }))
    .sort(
      (first, second) =>
        Number(second.offered) - Number(first.offered) ||
        first.name.localeCompare(second.name, locale),
    );
}

export function getForm(
  context: Context,
  { termId, professorId }: SheetInput,
): Promise<AnswerForm> {
  return readTerm(context, termId, ANSWERING_ROLES, async (access) => {
    const { sheet, isOwn, canEdit } = await openSheet(access, professorId);
    const problem = await loadProblem(access.tx, access.term);
    const { name, preferences, availability } = found(
      problem.professors.filter(({ id }) => id === professorId),
    );
    return {
      name,
      isOwn,
      canEdit,
      preferences,
      availability,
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
