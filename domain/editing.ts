import { z } from 'zod';
import type { Assessment, Violation } from './assessment';
import type { Change } from './changes';
import type { Requirement } from './diagnosis';
import { idSchema } from './fields';
import { LIMITS } from './limits';
import type { Level } from './professor';
import type { Score } from './score';
import type { Sentence } from './sentence';
import { type Pin, PINS, type Placement } from './timetable';
import { type Slot, slotKey, slotSchema } from './week';

/** An edit that has been tried but not made. Sending its placements makes it. */
export interface Proposal {
  placements: Placement[];
  score: Score;
  /** An essential rule that it would newly break, if any. */
  breach: { kind: string; sentence: Sentence } | null;
}

export interface Destination {
  /** A lesson whose room is taken there gets a free one. */
  move: Proposal;
  /** The same, with whatever is in the way sent to where the lesson came from. */
  swap: (Proposal & { with: string[] }) | null;
}

export interface SlotOption extends Destination {
  slot: Slot;
}

export interface ClassPlace extends Destination {
  /** One for each of the class's lessons. */
  starts: Slot[];
}

export interface RoomOption extends Proposal {
  roomId: string;
}

export interface ProfessorOption extends Proposal {
  professorId: string;
  level: Level;
  /** The lessons that they teach now. */
  load: number;
  /** Their weekly hours, averaged over the term: now, and with these lessons. */
  hours: number;
  hoursAfter: number;
}

/** Everything that could be done with one lesson. Professors and rooms come best first. */
export interface LessonOptions {
  slots: SlotOption[];
  professors: ProfessorOption[];
  /** For each of the placement's `coProfessorIds`. */
  coProfessors: ProfessorOption[][];
  rooms: RoomOption[];
}

/** Lessons that one chosen professor teaches, and who else could. */
export interface SeatOptions {
  lessonIds: string[];
  /** 0 for a placement's `professorId`, and from 1 for its `coProfessorIds`. */
  share: number;
  professorId: string | null;
  candidates: ProfessorOption[];
}

/** Everything that could be done with a class as a whole. Each list comes best first. */
export interface ClassOptions {
  lessonIds: string[];
  places: ClassPlace[];
  /** None if its professors are named in the set-up, or are still to be hired. */
  seats: SeatOptions[];
  rooms: RoomOption[];
}

/** Where a class goes when one of its lessons is dropped on a slot. */
export function placeAt(
  { lessonIds, places }: ClassOptions,
  lessonId: string,
  slot: Slot,
): ClassPlace | undefined {
  const isThere = (start: Slot): boolean => slotKey(start) === slotKey(slot);
  const held = lessonIds.indexOf(lessonId);
  return (
    places.find(({ starts }) => held >= 0 && isThere(starts[held])) ??
    places.find(({ starts }) => starts.some(isThere))
  );
}

/** The edit that pins or unpins several lessons. What is still undecided cannot be pinned. */
export function withPin(placements: Placement[], pin: Pin, isPinned: boolean): Placement[] {
  return placements.map((placement) => {
    const { start, professorId: professor, roomId: room, pinned } = placement;
    const isHeld = isPinned && { start, professor, room }[pin] !== null;
    return {
      ...placement,
      pinned: PINS.filter((other) => (other === pin ? isHeld : pinned.includes(other))),
    };
  });
}

/** What “Why not?” is asked about. */
export const wishSchema = z.union([
  z.object({ lessonId: idSchema, start: slotSchema }),
  z.object({
    lessonId: idSchema,
    professorId: idSchema,
    share: z.int().min(0).max(LIMITS.openShares).optional(),
  }),
  z.object({ lessonId: idSchema, roomId: idSchema }),
  z.object({ classId: idSchema, starts: z.array(slotSchema).max(LIMITS.lessons) }),
]);
export type Wish = z.infer<typeof wishSchema>;

/** A proposal of several changes, in words. */
export interface Plan extends Omit<Proposal, 'breach'> {
  changes: Change[];
  /** Violations, of any tier, that it brings and that it ends. */
  gained: Violation[];
  lost: Violation[];
}

export interface RepairPlan extends Plan {
  /** Whether no repair changes fewer lessons. */
  isFewest: boolean;
}

export interface WhyNotPlan extends RepairPlan {
  /** Whether it breaks nothing essential that the draft keeps. If not, it is the bare wish. */
  isGranted: boolean;
  /** What rules the wish out whatever else changes, and the rules and facts that this rests on. */
  obstacle: Sentence | null;
  requirements: Requirement[];
  /** Where the fewest changes pull a class's lessons apart: the same classes moved whole, for less. */
  cheaper: Plan | null;
}

/** Who else has a draft open, and the lesson that they hold. */
export interface Presence {
  draftId: string;
  tabId: string;
  name: string;
  lessonId: string | null;
  isLeaving: boolean;
}

/** Tells one violation from another across two timetables. */
export function violationKey({ ruleId, sentence }: Pick<Violation, 'ruleId' | 'sentence'>): string {
  return JSON.stringify([ruleId, sentence]);
}

/** Those of `violations` that `others` does not have, or has less of. */
export function violationsBeyond(violations: Violation[], others: Violation[]): Violation[] {
  const counts = new Map(others.map((violation) => [violationKey(violation), violation.count]));
  return violations.filter(
    (violation) => violation.count > (counts.get(violationKey(violation)) ?? -1),
  );
}

/**
 * Tells the essential violations that an edit brings from those that were there. One that the edit
 * merely eases, such as five days becoming four, reads differently but is not new.
 */
export function breachTest({
  score,
  violations,
}: Assessment): (
  violation: Pick<Violation, 'ruleId' | 'sentence' | 'count'>,
  after: Pick<Score, 'essential'>,
) => boolean {
  const counts = new Map(violations.map((violation) => [violationKey(violation), violation.count]));
  const brokenRules = new Set(violations.map(({ ruleId }) => ruleId));
  return (violation, after) => {
    const isEased = after.essential < score.essential && brokenRules.has(violation.ruleId);
    return (
      violation.ruleId !== null &&
      !isEased &&
      violation.count > (counts.get(violationKey(violation)) ?? 0)
    );
  };
}
