import { badInput } from '@/domain/refusal';
import { avoidLevel } from './avoid-level';
import { breakTimes } from './break-times';
import { labCapacity } from './lab-capacity';
import { maxLessons, minLessons } from './load-limit';
import { markedSlots } from './marked-slots';
import { maxDailySpan } from './max-daily-span';
import { maxDays } from './max-days';
import { minDaysApart } from './min-days-apart';
import { noClashes } from './no-clashes';
import { noOverlap } from './no-overlap';
import { roomCapacity } from './room-capacity';
import type { RuleKind } from './rule-kind';
import { sameStart } from './same-start';
import { unavailable } from './unavailable';

export const RULE_KINDS: RuleKind[] = [
  noClashes,
  unavailable,
  breakTimes,
  markedSlots,
  maxDays,
  maxDailySpan,
  maxLessons,
  minLessons,
  avoidLevel,
  minDaysApart,
  sameStart,
  noOverlap,
  labCapacity,
  roomCapacity,
];

export function ruleKind(kind: string): RuleKind {
  const found = RULE_KINDS.find((candidate) => candidate.kind === kind);
  if (!found)
    throw badInput('problem.unknownRuleKind', {
      kind,
      kinds: RULE_KINDS.map((known) => known.kind),
    });
  return found;
}
