import { badInput } from '@/domain/refusal';
import { adjacentIfSameDay } from './kinds/adjacent-if-same-day';
import { avoidLevel } from './kinds/avoid-level';
import { balanceHours } from './kinds/balance-hours';
import { beforeLessons } from './kinds/before-lessons';
import { breakTimes } from './kinds/break-times';
import { consecutive } from './kinds/consecutive';
import { earlyStart } from './kinds/early-start';
import { edgeOfDay } from './kinds/edge-of-day';
import { endsDay } from './kinds/ends-day';
import { fairness } from './kinds/fairness';
import { grouped } from './kinds/grouped';
import { homeRooms } from './kinds/home-rooms';
import { inOrder } from './kinds/in-order';
import { keepProfessors } from './kinds/keep-professors';
import { keepTimes } from './kinds/keep-times';
import { labCapacity } from './kinds/lab-capacity';
import { labRooms } from './kinds/lab-rooms';
import { maxLessons, minLessons } from './kinds/load-limit';
import { markedSlots } from './kinds/marked-slots';
import { maxBuildingChanges } from './kinds/max-building-changes';
import { maxDailyGaps } from './kinds/max-daily-gaps';
import { maxDailyPeriods } from './kinds/max-daily-periods';
import { maxDailyPeriodsInSlots } from './kinds/max-daily-periods-in-slots';
import { maxDailySpan } from './kinds/max-daily-span';
import { maxDays } from './kinds/max-days';
import { maxDaysApart } from './kinds/max-days-apart';
import { maxDaysInSlots } from './kinds/max-days-in-slots';
import { maxInARow } from './kinds/max-in-a-row';
import { maxOccupiedSlots } from './kinds/max-occupied-slots';
import { maxOnADay } from './kinds/max-on-a-day';
import { maxRoomChanges } from './kinds/max-room-changes';
import { maxRooms } from './kinds/max-rooms';
import { maxSimultaneous } from './kinds/max-simultaneous';
import { maxSpanButOneDay } from './kinds/max-span-but-one-day';
import { maxSubjects } from './kinds/max-subjects';
import { maxWeeklyGaps } from './kinds/max-weekly-gaps';
import { meetingPatterns } from './kinds/meeting-patterns';
import { minDailyPeriods } from './kinds/min-daily-periods';
import { minDailyTaggedPeriods } from './kinds/min-daily-tagged-periods';
import { minDays } from './kinds/min-days';
import { minDaysApart } from './kinds/min-days-apart';
import { minGapsApart } from './kinds/min-gaps-apart';
import { minGapsBetweenRooms } from './kinds/min-gaps-between-rooms';
import { minGapsBetweenTags } from './kinds/min-gaps-between-tags';
import { minOccupiedSlots } from './kinds/min-occupied-slots';
import { minRest } from './kinds/min-rest';
import { minRestHours } from './kinds/min-rest-hours';
import { minSimultaneous } from './kinds/min-simultaneous';
import { noClashes } from './kinds/no-clashes';
import { noIsolatedLessons } from './kinds/no-isolated-lessons';
import { noOverlap } from './kinds/no-overlap';
import { preferredRooms } from './kinds/preferred-rooms';
import { preferredSlots } from './kinds/preferred-slots';
import { preferredStarts } from './kinds/preferred-starts';
import { roomCapacity } from './kinds/room-capacity';
import { rotateDisliked } from './kinds/rotate-disliked';
import { sameDay } from './kinds/same-day';
import { samePeriod } from './kinds/same-period';
import { sameRoom } from './kinds/same-room';
import { sameRoomIfConsecutive } from './kinds/same-room-if-consecutive';
import { sameStart } from './kinds/same-start';
import { spareLabs } from './kinds/spare-labs';
import { spareWeekend } from './kinds/spare-weekend';
import { spreadOverDays } from './kinds/spread-over-days';
import { tagsApart } from './kinds/tags-apart';
import { targetLoad } from './kinds/target-load';
import { travelGaps } from './kinds/travel-gaps';
import { unavailable } from './kinds/unavailable';
import { unavailableRooms } from './kinds/unavailable-rooms';
import { virtualRoom } from './kinds/virtual-room';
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
    minDailyTaggedPeriods,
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
    edgeOfDay,
    maxOccupiedSlots,
    minOccupiedSlots,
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
    beforeLessons,
    consecutive,
    grouped,
    noOverlap,
    tagsApart,
  ],
  rooms: [
    labCapacity,
    labRooms,
    spareLabs,
    roomCapacity,
    sameRoom,
    preferredRooms,
    homeRooms,
    unavailableRooms,
    maxRooms,
    sameRoomIfConsecutive,
    maxRoomChanges,
    minGapsBetweenRooms,
    maxBuildingChanges,
    travelGaps,
    virtualRoom,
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
