import type { Level } from './professor';
import type { Tier } from './rule';
import type { Score } from './score';
import type { Sentence } from './sentence';
import type { Slot } from './week';

export interface Violation {
  /** Null for what the timetable leaves undone, which makes it infeasible but costs nothing. */
  ruleId: string | null;
  kind: string;
  tier: Tier;
  /** What it adds to its tier, the rule's multiplier included. */
  count: number;
  sentence: Sentence;
  lessonIds: string[];
  professorIds: string[];
  slots: Slot[];
}

export interface Assessment {
  score: Score;
  violations: Violation[];
  /** Lessons whose chosen professor has each level for the subject. */
  lessonsByLevel: Record<Level, number>;
}
