import type { LabNeed, Level, Mark, Preference } from './professor';
import { UNANSWERED_LEVEL } from './professor';
import { type Slot, slotKey } from './week';

/** Some of a professor's answers. A mark of null clears its slot. */
export interface AnswerChanges {
  preferences?: Preference[];
  marks?: (Slot & { mark: Mark | null })[];
  note?: string;
}

/** The same by subject and by slot, which is how two people's changes are merged. */
export interface AnswerFields {
  preferences: Record<string, { level: Level; lab: LabNeed }>;
  marks: Record<string, Mark | null>;
  note?: string;
}

/** What `answers` says about each thing that `changes` touches. */
export function answerFields(answers: AnswerChanges, changes = answers): AnswerFields {
  const preferences = new Map(
    answers.preferences?.map(({ subjectId, ...answer }) => [subjectId, answer]),
  );
  const marks = new Map(answers.marks?.map((slot) => [slotKey(slot), slot.mark]));
  return {
    preferences: Object.fromEntries(
      (changes.preferences ?? []).map(({ subjectId }) => [
        subjectId,
        preferences.get(subjectId) ?? { level: UNANSWERED_LEVEL, lab: 'no' },
      ]),
    ),
    marks: Object.fromEntries(
      (changes.marks ?? []).map(slotKey).map((key) => [key, marks.get(key) ?? null]),
    ),
    ...(changes.note === undefined ? {} : { note: answers.note ?? '' }),
  };
}
