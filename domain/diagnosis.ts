import { z } from 'zod';
import { idSchema } from './fields';
import { LIMITS } from './limits';
import type { Sentence } from './sentence';
import { PINS } from './timetable';
import { slotSchema } from './week';

/** The longest that a diagnosis goes on. Most end much sooner. */
export const DIAGNOSIS_SECONDS = 15;

/** An essential rule, narrowed to those concerned; or a pin. */
export interface Requirement {
  /** None for a pin; several where it stands for many rules that are alike. */
  ruleIds: string[];
  sentence: Sentence;
}

/** Something that counting alone shows to be impossible. */
export interface Reason {
  sentence: Sentence;
  requirements: Requirement[];
}

export const easingSchema = z.strictObject({
  /** A rule's id, or a fact's. */
  ruleId: z.string().max(LIMITS.nameLength),
  /** The people, rooms, classes or lessons for whom it is eased; null for all that it covers. */
  memberIds: z.array(idSchema).min(1).nullable(),
  how: z.discriminatedUnion('by', [
    z.strictObject({ by: z.literal('limit'), steps: z.int().min(1).max(LIMITS.lessons) }),
    z.strictObject({ by: z.literal('slots'), slots: z.array(slotSchema).min(1) }),
    z.strictObject({ by: z.literal('tier') }),
  ]),
});

/** One edit of one essential rule: its limit moved, some slots opened, or its tier lowered. */
export type Easing = z.infer<typeof easingSchema>;

export const pinOfLessonSchema = z.strictObject({ lessonId: idSchema, pin: z.enum(PINS) });
export type PinOfLesson = z.infer<typeof pinOfLessonSchema>;

/** Changes with which a feasible timetable has been found. */
export interface Relaxation {
  easings: Easing[];
  unpins: PinOfLesson[];
  sentences: Sentence[];
  /** How much it changes; 1 is a day or a slot for one person. */
  size: number;
}

/** Requirements that no timetable keeps together. */
export interface Conflict {
  provenBy: 'counting' | 'exact-model';
  requirements: Requirement[];
  /** Names the few classes that are enough for it, where no reason does. */
  classes: Sentence | null;
}

export interface Diagnosis {
  /** Only a proof makes it `impossible`, and only a feasible timetable `possible`. */
  verdict: 'impossible' | 'undecided' | 'possible';
  reasons: Reason[];
  conflict: Conflict | null;
  /** The smallest first. */
  relaxations: Relaxation[];
}
