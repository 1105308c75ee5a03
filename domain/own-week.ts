import { type Change, changesBetween } from './changes';
import { runsOn } from './clock';
import { rangeOf } from './meetings';
import type { Sheets } from './sheet';
import type { LessonView, Named, TimetableView } from './timetable-view';
import { type Slot, slotKey, slotsOf } from './week';

export function lessonsTaughtBy(sheets: Sheets, professorId: string): LessonView[] {
  return sheets.lessonsOf({ of: 'professors', id: professorId });
}

/** One professor's lessons, with only the colleagues and rooms that those name. */
export function ownWeekOf(sheets: Sheets, professorId: string): TimetableView {
  const lessons = lessonsTaughtBy(sheets, professorId).map((lesson) => ({ ...lesson, pinned: [] }));
  const named = (of: 'professors' | 'rooms', ids: (string | null)[]): Named[] =>
    [...new Set(ids)].flatMap((id) => sheets[of].get(id ?? '') ?? []);
  return {
    week: sheets.view.week,
    professors: named('professors', [professorId, ...lessons.flatMap((one) => one.professorIds)]),
    rooms: named(
      'rooms',
      lessons.map(({ roomId }) => roomId),
    ),
    studentSets: [],
    lessons,
    closed: [],
  };
}

/** A lesson that leaves someone's week is usually still held, by a colleague. */
const OWN_WORDING: Record<string, string | undefined> = {
  'changes.added': 'consultation.changes.gained',
  'changes.removed': 'consultation.changes.lost',
};

/** Between two weeks of one professor. It does not say who else has a lesson that they gain or lose. */
export function ownChangesBetween(before: TimetableView, after: TimetableView): Change[] {
  return changesBetween(before, after).map(({ sentence, ...change }) => ({
    ...change,
    sentence: { ...sentence, key: OWN_WORDING[sentence.key] ?? sentence.key },
  }));
}

/** Equal for two weeks that a professor could not tell apart: by the clock, and whatever lessons traded places. */
export function weekKeyOf({ week, lessons }: TimetableView): string {
  const keys = lessons.map(({ classId, start, duration, roomId, lab, weeks, professorIds }) => {
    const period = week.periods.findIndex(({ id }) => id === start?.period);
    const day = week.days.find(({ id }) => id === start?.day);
    const when = day && period >= 0 ? [day.name, rangeOf(week, { period, duration })] : duration;
    const dates = typeof weeks === 'string' ? weeks : weeks.map(({ from, to }) => [from, to]);
    return JSON.stringify([classId, when, roomId, lab, dates, professorIds.toSorted()]);
  });
  return keys.sort().join();
}

/** The starts that a lesson could be asked to have: it fits, and neither a break nor its students' shift is in the way. */
export function startsOpenTo(sheets: Sheets, { duration, studentSetIds }: LessonView): Slot[] {
  const { week } = sheets.view;
  const closed = [
    sheets.closedTo({ of: 'department' }),
    ...studentSetIds.map((id) => sheets.closedTo({ of: 'studentSets', id })),
  ];
  const slots = slotsOf(week);
  return slots.filter((_, position) => {
    const period = position % week.periods.length;
    return Array.from({ length: duration }).every(
      (_, step) =>
        (step === 0 || runsOn(week, Math.min(period + step, week.periods.length) - 1)) &&
        !closed.some((keys) => keys.has(slotKey(slots[position + step]))),
    );
  });
}
