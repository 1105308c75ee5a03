import type { Assessment, Violation } from './assessment';
import type { Change } from './changes';
import type { Level } from './professor';
import type { Score } from './score';
import type { Sentence } from './sentence';
import type { Placement } from './timetable';
import type { Slot } from './week';

/** An edit that has been tried but not made. Sending its placements makes it. */
export interface Proposal {
  placements: Placement[];
  score: Score;
  /** An essential rule that it would newly break, if any. */
  breach: { kind: string; sentence: Sentence } | null;
}

export interface SlotOption {
  slot: Slot;
  move: Proposal;
  /** The same, with whatever is in the way sent to where the lesson came from. */
  swap: (Proposal & { with: string[] }) | null;
}

export interface ProfessorOption extends Proposal {
  professorId: string;
  level: Level;
  /** The lessons that they teach now. */
  load: number;
}

/** Everything that could be done with one lesson. Professors and rooms come best first. */
export interface LessonOptions {
  slots: SlotOption[];
  professors: ProfessorOption[];
  rooms: (Proposal & { roomId: string })[];
}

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

export interface WhyNotPlan extends Plan {
  /** What rules the wish out whatever else changes. Without it, the plan is only the best found. */
  obstacle: Sentence | null;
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
  after: Score,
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
