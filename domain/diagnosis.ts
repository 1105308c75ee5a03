import { z } from 'zod';
import { idSchema } from './fields';
import { LIMITS } from './limits';
import type { Sentence } from './sentence';
import { PINS } from './timetable';
import { SHIFTS, slotSchema } from './week';

/** The longest that a diagnosis goes on. Most end much sooner. */
export const DIAGNOSIS_SECONDS = 15;

/** The thing that a fact is a field of. */
export interface Holder {
  of: 'professors' | 'studentSets' | 'classes';
  id: string;
  name: string;
}

/** An essential rule or fact, narrowed to those concerned; or a pin. */
export interface Requirement {
  /** None for a pin; several where it stands for many rules that are alike. */
  ruleIds: string[];
  sentence: Sentence;
  holders: Holder[];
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
    z.strictObject({ by: z.literal('shifts'), shifts: z.array(z.enum(SHIFTS)).min(1) }),
    z.strictObject({ by: z.literal('emptying') }),
  ]),
});

/** One edit of one essential rule or fact: its limit moved, slots or shifts opened, its field emptied, or its tier lowered. */
export type Easing = z.infer<typeof easingSchema>;

export const pinOfLessonSchema = z.strictObject({ lessonId: idSchema, pin: z.enum(PINS) });
export type PinOfLesson = z.infer<typeof pinOfLessonSchema>;

/** Changes with which a feasible timetable has been found. */
export interface Relaxation {
  easings: Easing[];
  unpins: PinOfLesson[];
  sentences: Sentence[];
  /** Those whose fields it edits. */
  holders: Holder[];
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

/** Classes to mark “to be hired”, so that the staff can cover the rest. */
export interface Hiring {
  classes: (Holder & { hours: number })[];
  /** A week, averaged over the term. */
  hours: number;
  /** It is proven that no fewer hours would do. If that is `hours`, they are the fewest. */
  leastHours: number;
  /** Whether a feasible timetable was found with these vacancies. */
  hasTimetable: boolean;
}

/** How many hours, and whether they are the fewest. */
export function describeHiring({ hours, leastHours, classes, hasTimetable }: Hiring): Sentence {
  const certainty = leastHours >= hours ? 'fewest' : 'found';
  return {
    key: `diagnosis.hiring.${hasTimetable ? certainty : 'unconfirmed'}`,
    values: { hours, leastHours, count: classes.length },
  };
}

export interface Diagnosis {
  /** Only a proof makes it `impossible`, and only a feasible timetable `possible`. */
  verdict: 'impossible' | 'undecided' | 'possible';
  reasons: Reason[];
  conflict: Conflict | null;
  /** The smallest first. */
  relaxations: Relaxation[];
  hiring: Hiring | null;
}
