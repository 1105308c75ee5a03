import type { ClassWeeks } from './class-weeks';
import type { StudentSet } from './problem';
import type { Scope } from './rule';
import type { Sentence } from './sentence';
import type { Pin } from './timetable';
import type { Slot, Week } from './week';

export interface Named {
  id: string;
  name: string;
}

export interface LessonView {
  id: string;
  classId: string;
  subject: string;
  /** The subject's position in the term, which gives it its colour. */
  subjectNumber: number;
  className: string;
  /** Its subject's code, and any that the class is cross-listed under. */
  codes: string[];
  weeks: ClassWeeks;
  toBeHired: boolean;
  duration: number;
  studentSetIds: string[];
  /** Fixed and chosen. */
  professorIds: string[];
  start: Slot | null;
  roomId: string | null;
  lab: boolean;
  pinned: Pin[];
}

/** Slots that a rule closes: a break, if its scope is everyone. */
export interface ClosedSlots {
  scope: Scope;
  label: string;
  /** For another department's booking: the label in full, for those who can put it in the reader's language. */
  sentence?: Sentence;
  slots: Slot[];
}

/** What it takes to draw a timetable. It holds nobody's answers. */
export interface TimetableView {
  week: Week;
  professors: Named[];
  studentSets: Pick<StudentSet, 'id' | 'name' | 'subsetIds' | 'programme'>[];
  rooms: Named[];
  lessons: LessonView[];
  closed: ClosedSlots[];
}
