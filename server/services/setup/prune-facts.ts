import type { Names } from '@/domain/names';
import type { Class, Lesson } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import type { Slot } from '@/domain/week';

/** What is left of a term after a deletion. */
export interface Survivors {
  remaining: (collection: keyof Names, ids: string[]) => string[];
  isGoneSlot: (slot: Slot) => boolean;
  isGoneContract: (id: string) => boolean;
}

function isGone({ remaining }: Survivors, collection: keyof Names, id: string | null): boolean {
  return id !== null && remaining(collection, [id]).length === 0;
}

/** The share of a professor who is gone is left to the solver, or joins the hours to be hired. */
export function prunedClass(offering: Class, survivors: Survivors): Class {
  return {
    ...offering,
    shares: offering.shares.flatMap((share) => {
      if (!isGone(survivors, 'professors', share.professorId)) return share;
      return offering.toBeHired ? [] : { ...share, professorId: null };
    }),
    fixedRoomId: isGone(survivors, 'rooms', offering.fixedRoomId) ? null : offering.fixedRoomId,
    avoidedSetIds: survivors.remaining('studentSets', offering.avoidedSetIds),
  };
}

/** Nobody typed what a class knows of the term before, so it goes without asking. */
export function prunedPast(offering: Class, survivors: Survivors): Class {
  return {
    ...offering,
    previousProfessorIds: survivors.remaining('professors', offering.previousProfessorIds),
    previousStarts: offering.previousStarts.filter((slot) => !survivors.isGoneSlot(slot)),
  };
}

export function prunedLesson(
  lesson: Lesson,
  offering: Class | undefined,
  survivors: Survivors,
): Lesson {
  const fixedProfessorIds = survivors.remaining('professors', lesson.fixedProfessorIds);
  const lost = lesson.fixedProfessorIds.filter((id) => !fixedProfessorIds.includes(id));
  const leavesOpening = lost.some(
    (id) =>
      fixedProfessorIds.length === 0 ||
      offering?.shares.some(({ professorId }) => professorId === id),
  );
  return {
    ...lesson,
    studentSetIds: survivors.remaining('studentSets', lesson.studentSetIds),
    tagIds: survivors.remaining('tags', lesson.tagIds),
    fixedProfessorIds,
    needsProfessor: lesson.needsProfessor || (leavesOpening && !offering?.toBeHired),
    fixedStart:
      lesson.fixedStart && survivors.isGoneSlot(lesson.fixedStart) ? null : lesson.fixedStart,
  };
}

export function prunedProfessor(professor: Professor, survivors: Survivors): Professor {
  const { contractId } = professor;
  return {
    ...professor,
    contractId: contractId !== null && survivors.isGoneContract(contractId) ? null : contractId,
    previousSubjectIds: survivors.remaining('subjects', professor.previousSubjectIds),
  };
}
