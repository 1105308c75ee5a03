import { badInput } from '@/domain/refusal';
import { adjacentIfSameDay } from './adjacent-if-same-day';
import { avoidLevel } from './avoid-level';
import { balanceHours } from './balance-hours';
import { breakTimes } from './break-times';
import { consecutive } from './consecutive';
import { earlyStart } from './early-start';
import { endsDay } from './ends-day';
import { fairness } from './fairness';
import { grouped } from './grouped';
import { homeRooms } from './home-rooms';
import { inOrder } from './in-order';
import { keepProfessors } from './keep-professors';
import { keepTimes } from './keep-times';
import { labCapacity } from './lab-capacity';
import { labRooms } from './lab-rooms';
import { maxLessons, minLessons } from './load-limit';
import { markedSlots } from './marked-slots';
import { maxBuildingChanges } from './max-building-changes';
import { maxDailyGaps } from './max-daily-gaps';
import { maxDailyPeriodsInSlots } from './max-daily-periods-in-slots';
import { maxDailyPeriods } from './max-daily-periods';
import { maxDailySpan } from './max-daily-span';
import { maxDaysApart } from './max-days-apart';
import { maxDaysInSlots } from './max-days-in-slots';
import { maxDays } from './max-days';
import { maxInARow } from './max-in-a-row';
import { maxOccupiedSlots } from './max-occupied-slots';
import { maxOnADay } from './max-on-a-day';
import { maxRooms } from './max-rooms';
import { maxSimultaneous } from './max-simultaneous';
import { maxSpanButOneDay } from './max-span-but-one-day';
import { maxSubjects } from './max-subjects';
import { maxWeeklyGaps } from './max-weekly-gaps';
import { meetingPatterns } from './meeting-patterns';
import { minDailyPeriods } from './min-daily-periods';
import { minDaysApart } from './min-days-apart';
import { minDays } from './min-days';
import { minGapsApart } from './min-gaps-apart';
import { minGapsBetweenTags } from './min-gaps-between-tags';
import { minRest } from './min-rest';
import { minRestHours } from './min-rest-hours';
import { minSimultaneous } from './min-simultaneous';
import { noClashes } from './no-clashes';
import { noIsolatedLessons } from './no-isolated-lessons';
import { noOverlap } from './no-overlap';
import { preferredRooms } from './preferred-rooms';
import { preferredSlots } from './preferred-slots';
import { preferredStarts } from './preferred-starts';
import { roomCapacity } from './room-capacity';
import { rotateDisliked } from './rotate-disliked';
import { sameDay } from './same-day';
import { samePeriod } from './same-period';
import { sameRoom } from './same-room';
import { sameRoomIfConsecutive } from './same-room-if-consecutive';
import { sameStart } from './same-start';
import { spareLabs } from './spare-labs';
import { spareWeekend } from './spare-weekend';
import { spreadOverDays } from './spread-over-days';
import { targetLoad } from './target-load';
import { travelGaps } from './travel-gaps';
import { unavailable } from './unavailable';
import type { RuleKind } from './rule-kind';

/** Every kind of rule, under the heading that the rule form lists it by. */
export const RULE_GROUPS: Record<string, RuleKind[]> = {
  availability: [noClashes, unavailable, breakTimes, markedSlots],
  staff: [
    maxLessons,
    minLessons,
    targetLoad,
    balanceHours,
    maxSubjects,
    avoidLevel,
    fairness,
    keepProfessors,
    rotateDisliked,
  ],
  week: [maxDays, minDays, maxDaysInSlots, maxWeeklyGaps, minRest, minRestHours, earlyStart],
  day: [
    maxDailySpan,
    maxSpanButOneDay,
    maxDailyPeriods,
    maxDailyPeriodsInSlots,
    minDailyPeriods,
    maxInARow,
    maxDailyGaps,
    noIsolatedLessons,
    minGapsBetweenTags,
  ],
  times: [
    meetingPatterns,
    keepTimes,
    spareWeekend,
    preferredSlots,
    preferredStarts,
    endsDay,
    maxOccupiedSlots,
    maxSimultaneous,
    minSimultaneous,
  ],
  relations: [
    minDaysApart,
    maxDaysApart,
    spreadOverDays,
    maxOnADay,
    minGapsApart,
    adjacentIfSameDay,
    sameStart,
    sameDay,
    samePeriod,
    inOrder,
    consecutive,
    grouped,
    noOverlap,
  ],
  rooms: [
    labCapacity,
    labRooms,
    spareLabs,
    roomCapacity,
    sameRoom,
    preferredRooms,
    homeRooms,
    maxRooms,
    sameRoomIfConsecutive,
    maxBuildingChanges,
    travelGaps,
  ],
};

export const RULE_KINDS = Object.values(RULE_GROUPS).flat();

export function ruleKind(kind: string): RuleKind {
  const found = RULE_KINDS.find((candidate) => candidate.kind === kind);
  if (!found)
    throw badInput('problem.unknownRuleKind', {
      kind,
      kinds: RULE_KINDS.map((known) => known.kind),
    });
  return found;
}
