import { z } from 'zod';
import { idSchema } from './fields';
import { LIMITS } from './limits';
import type { LessonView } from './timetable-view';
import { type Slot, slotKey, slotSchema } from './week';

/** What a professor speaks about: a draft that was put to them, or the published timetable. */
export const OCCASIONS = ['proposal', 'published'] as const;
export type Occasion = (typeof OCCASIONS)[number];

/** "Applied" is just as it was asked; "settled" is in some other way, which the reply tells. */
export const OBJECTION_STATES = ['open', 'applied', 'settled', 'declined'] as const;
export type ObjectionState = (typeof OBJECTION_STATES)[number];

const moveSchema = z.strictObject({
  lessonId: idSchema,
  duration: z.int().min(1).max(LIMITS.periodsPerDay),
  from: slotSchema.nullable(),
  /** Null for any other time. */
  to: slotSchema.nullable(),
});
export type AskedMove = z.infer<typeof moveSchema>;

/** What an objection asks for. `classId` is the professor's own class that it is about. */
export const askSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('comment'), classId: idSchema.nullable() }),
  z.strictObject({
    kind: z.literal('time'),
    classId: idSchema,
    moves: z.array(moveSchema).max(LIMITS.days * LIMITS.periodsPerDay),
  }),
  z.strictObject({
    kind: z.literal('class'),
    classId: idSchema.nullable(),
    wantedClassId: idSchema.nullable(),
  }),
]);
export type Ask = z.infer<typeof askSchema>;

export interface Asking {
  professorId: string;
  ask: Ask;
}

export function isSameSlot(first: Slot | null, second: Slot | null): boolean {
  return (first && slotKey(first)) === (second && slotKey(second));
}

/** By time and not by id, since a class's lessons may trade places. */
export function isMoveMade(
  { duration, from, to }: AskedMove,
  lessons: Pick<LessonView, 'start' | 'duration'>[],
): boolean {
  return to
    ? lessons.some((lesson) => isSameSlot(lesson.start, to) && lesson.duration === duration)
    : lessons.every(({ start }) => start !== null && !isSameSlot(start, from));
}

/** Whether a professor with these lessons has what was asked. Only a person can tell that of a comment. */
export function isMetBy(ask: Ask, ownLessons: LessonView[]): boolean {
  if (ask.kind === 'comment') return false;
  const lessonsOf = (id: string | null): LessonView[] =>
    ownLessons.filter(({ classId }) => classId === id);
  const lessons = lessonsOf(ask.classId);
  if (ask.kind === 'time') return ask.moves.every((move) => isMoveMade(move, lessons));
  return lessons.length === 0 && (!ask.wantedClassId || lessonsOf(ask.wantedClassId).length > 0);
}

/** The professor's lessons that an objection is shown on. */
export function lessonsUnder(ask: Ask, ownLessons: LessonView[]): LessonView[] {
  const lessons = ownLessons.filter(
    ({ classId }) => ask.classId === null || classId === ask.classId,
  );
  if (ask.kind !== 'time') return lessons;
  const named = lessons.filter(({ start }) =>
    ask.moves.some(({ from }) => isSameSlot(from, start)),
  );
  return named.length > 0 ? named : lessons;
}
