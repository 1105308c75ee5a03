import { neighboursIn, pairsOf } from '@/server/solver/rules/scope';
import {
  always,
  boilerplate,
  type Field,
  flag,
  integer,
  interval,
  level,
  oneOf,
  oneStart,
  roomList,
  sameAs,
  slots,
  tagList,
} from './rule-fields';
import { filter } from './rule-filters';
import { activities, all, one, oneActivity, sequence, twoSets, type Whom } from './rule-subjects';

export interface RuleElement {
  element: string;
  kind: string;
  whom: Whom;
  fields: Record<string, Field>;
  /** One of m-FET's own, which have no weight; or one about rooms, which m-FET lacks. */
  family: 'time' | 'space' | 'm-fet';
  /** Whether FET takes it at less than 100%. */
  maySoften: boolean;
}

type Fields = RuleElement['fields'];

function element(name: string, kind: string, whom: Whom, fields: Fields = {}): RuleElement {
  return { element: `Constraint${name}`, kind, whom, fields, family: 'time', maySoften: false };
}

const soft = (entry: RuleElement): RuleElement => ({ ...entry, maySoften: true });
const space = (entry: RuleElement): RuleElement => ({ ...entry, family: 'space' });
const mfet = (entry: RuleElement): RuleElement => ({ ...entry, family: 'm-fet' });

function forTeachers(
  name: string,
  kind: string,
  fields: Fields,
  teacher = 'Teacher_Name',
): RuleElement[] {
  return [
    element(`Teachers${name}`, kind, all('professors'), fields),
    element(`Teacher${name}`, kind, one('professors', teacher), fields),
  ];
}

function forStudents(name: string, kind: string, fields: Fields): RuleElement[] {
  return [
    element(`Students${name}`, kind, all('studentSets'), fields),
    element(`StudentsSet${name}`, kind, one('studentSets', 'Students'), fields),
  ];
}

function forPeople(name: string, kind: string, fields: Fields, teacher?: string): RuleElement[] {
  return [...forTeachers(name, kind, fields, teacher), ...forStudents(name, kind, fields)];
}

/** A limit on someone's lessons with a tag. */
function withTag(name: string, kind: string, fields: Fields): RuleElement[] {
  const tagged = (child: string): Fields => ({ tags: oneOf('tags', child), ...fields });
  return [
    ...forTeachers(`ActivityTag${name}`, kind, tagged('Activity_Tag_Name')),
    ...forStudents(`ActivityTag${name}`, kind, tagged('Activity_Tag')),
  ];
}

/** A limit on all of someone's lessons, and the same on those with a tag. */
function withAndWithoutTag(name: string, kind: string, periods: Field): RuleElement[] {
  return [
    ...forPeople(name, kind, { periods, tags: always([]) }),
    ...withTag(name, kind, { periods }),
  ].map(soft);
}

/** The limits on how often, and how soon, someone goes from one such place to another. */
function forChanges(place: string, oftenKind: string, soonKind: string): RuleElement[] {
  const often = (per: string): RuleElement[] =>
    forPeople(
      `Max${place}ChangesPer${per}`,
      oftenKind,
      { most: integer(`Max_${place}_Changes_Per_${per}`), per: always(per.toLowerCase()) },
      'Teacher',
    );
  const gaps = integer(`Min_Gaps_Between_${place}_Changes`);
  return [
    ...often('Day'),
    ...often('Week'),
    ...forPeople(`MinGapsBetween${place}Changes`, soonKind, { gaps }, 'Teacher'),
  ];
}

/** An element for the activities that pass a filter, and one for a single activity. */
function forDayEdge(verb: 'Begin' | 'End', people: 'Students' | 'Teachers'): RuleElement[] {
  const fields = {
    edge: always(verb === 'Begin' ? 'first' : 'last'),
    whose: always(people === 'Students' ? 'students' : 'professors'),
  };
  return [
    element(`Activities${verb}${people}Day`, 'edge-of-day', filter(FILTER), fields),
    element(`Activity${verb}s${people}Day`, 'edge-of-day', oneActivity, fields),
  ];
}

/** An element for one room, and one for several. */
function forRooms(name: string, kind: string, whom: Whom, more: Fields = {}): RuleElement[] {
  return [
    element(name, kind, whom, { rooms: oneOf('rooms', 'Room'), ...more }),
    element(`${name}s`, kind, whom, { rooms: roomList }),
  ]
    .map(soft)
    .map(space);
}

const everyone = all('everyone');
const eachClass = activities(true);
const together = activities(false, 1);
const FILTER = {
  professors: 'Teacher_Name',
  studentSets: 'Students_Name',
  subjects: 'Subject_Name',
  tags: 'Activity_Tag_Name',
};
const closed = { slots: slots('Not_Available_Time') };
const within = { slots: slots('Preferred_Time_Slot', 'Preferred_') };
const starting = { slots: slots('Preferred_Starting_Time', 'Preferred_Starting_') };
const selected = { slots: slots('Selected_Time_Slot', 'Selected_') };
const tag = oneOf('tags', 'Activity_Tag');
const maxDays = { days: integer('Max_Days_Per_Week') };
const maxSpan = { periods: integer('Max_Span') };

export const ONE_DAY_EXCEPTION = 'Allow_One_Day_Exception_of_Plus_One';

/**
 * Reading and writing both go by this one table. An element is read by its first entry, and a
 * rule is written as the first element that can hold it.
 */
export const RULE_ELEMENTS: RuleElement[] = [
  element('BasicCompulsoryTime', 'no-clashes', everyone),
  element('BreakTimes', 'break-times', everyone, { slots: slots('Break_Time') }),
  element('StudentsSetNotAvailableTimes', 'unavailable', one('studentSets', 'Students'), closed),
  element('TeacherNotAvailableTimes', 'unavailable', one('professors', 'Teacher'), closed),

  ...[
    element('MaxActivitiesForAllTeachers', 'max-lessons', all('professors'), {
      lessons: integer('Maximum_Activities'),
    }),
    element('MaxActivitiesForTeacher', 'max-lessons', one('professors', 'Teacher_Name'), {
      lessons: integer('Maximum_Activities'),
    }),
    element('MinActivitiesForAllTeachers', 'min-lessons', all('professors'), {
      lessons: integer('Minimum_Activities'),
    }),
    element('MinActivitiesForTeacher', 'min-lessons', one('professors', 'Teacher_Name'), {
      lessons: integer('Minimum_Activities'),
    }),
    element('NoTeacherInSubjectPreference', 'avoid-level', all('professors'), { level }),
    ...forTeachers('MaxHoursInWorkDaily', 'max-daily-span', {
      periods: integer('Maximum_Hours_InWork'),
    }),
  ].map(mfet),

  ...forPeople('MaxDaysPerWeek', 'max-days', maxDays),
  ...forTeachers('MinDaysPerWeek', 'min-days', { days: integer('Minimum_Days_Per_Week') }),
  ...forPeople('IntervalMaxDaysPerWeek', 'max-days-in-slots', { slots: interval, ...maxDays }),
  ...forPeople('MaxGapsPerWeek', 'max-weekly-gaps', { gaps: integer('Max_Gaps') }),
  ...forPeople('MaxGapsPerDay', 'max-daily-gaps', { gaps: integer('Max_Gaps') }),
  ...forPeople('MaxSpanPerDay', 'max-daily-span', maxSpan),
  ...forTeachers('MaxSpanPerDay', 'max-span-but-one-day', {
    ...maxSpan,
    exception: boilerplate(ONE_DAY_EXCEPTION, true),
  }),
  ...withAndWithoutTag('MaxHoursDaily', 'max-daily-periods', integer('Maximum_Hours_Daily')),
  ...withAndWithoutTag(
    'MaxHoursContinuously',
    'max-in-a-row',
    integer('Maximum_Hours_Continuously'),
  ),
  ...forPeople(
    'MaxHoursDailyInInterval',
    'max-daily-periods-in-slots',
    { slots: interval, periods: integer('Maximum_Hours_Daily') },
    'Teacher',
  ),
  ...forTeachers('MinHoursDaily', 'min-daily-periods', {
    periods: integer('Minimum_Hours_Daily'),
    allowFreeDays: always(true),
    empty: boilerplate('Allow_Empty_Days', true),
  }),
  ...forStudents('MinHoursDaily', 'min-daily-periods', {
    periods: integer('Minimum_Hours_Daily'),
    allowFreeDays: flag('Allow_Empty_Days'),
  }),
  ...withTag('MinHoursDaily', 'min-daily-tagged-periods', {
    periods: integer('Minimum_Hours_Daily'),
    allowFreeDays: flag('Allow_Empty_Days', true),
  }),
  ...forPeople('MinRestingHours', 'min-rest', {
    periods: integer('Minimum_Resting_Hours'),
    acrossWeekend: flag('Circular', true),
  }),
  ...forStudents('EarlyMaxBeginningsAtSecondHour', 'early-start', {
    lateDays: integer('Max_Beginnings_At_Second_Hour'),
  }),
  ...forPeople(
    'MinGapsBetweenActivityTag',
    'min-gaps-between-tags',
    { firstTags: tag, secondTags: sameAs('firstTags', tag), gaps: integer('MinGaps') },
    'Teacher',
  ),
  ...forPeople(
    'MinGapsBetweenOrderedPairOfActivityTags',
    'min-gaps-between-tags',
    {
      firstTags: oneOf('tags', 'First_Activity_Tag'),
      secondTags: oneOf('tags', 'Second_Activity_Tag'),
      gaps: integer('MinGaps'),
    },
    'Teacher',
  ),

  ...[
    element('ActivitiesPreferredTimeSlots', 'preferred-slots', filter(FILTER), within),
    element('ActivityPreferredTimeSlots', 'preferred-slots', oneActivity, within),
    element('SubactivitiesPreferredTimeSlots', 'preferred-slots', filter(FILTER, false), within),
    element('ActivitiesPreferredStartingTimes', 'preferred-starts', filter(FILTER), starting),
    element('ActivityPreferredStartingTime', 'preferred-starts', oneActivity, { slots: oneStart }),
    element('ActivityPreferredStartingTimes', 'preferred-starts', oneActivity, starting),
    element('ActivityPreferredDay', 'preferred-starts', oneActivity, { slots: oneStart }),
    element(
      'SubactivitiesPreferredStartingTimes',
      'preferred-starts',
      filter(FILTER, false),
      starting,
    ),
    element('MinDaysBetweenActivities', 'min-days-apart', eachClass, {
      consecutiveIfSameDay: flag('Consecutive_If_Same_Day'),
      days: integer('MinDays'),
    }),
    element('MaxDaysBetweenActivities', 'max-days-apart', eachClass, { days: integer('MaxDays') }),
    element('MinGapsBetweenActivities', 'min-gaps-apart', eachClass, { gaps: integer('MinGaps') }),
    element('ActivitiesNotOverlapping', 'no-overlap', activities(false)),
    element('ActivityTagsNotOverlapping', 'tags-apart', everyone, { tags: tagList }),
    element('ActivitiesSameStartingTime', 'same-start', activities(false)),
    element('ActivitiesSameStartingHour', 'same-period', eachClass),
    element('ActivitiesSameStartingDay', 'same-day', eachClass),
    element('TwoActivitiesConsecutive', 'consecutive', sequence(2, neighboursIn)),
    element('TwoActivitiesOrdered', 'in-order', sequence(2, neighboursIn), {
      onlyIfSameDay: always(false),
    }),
    element('TwoActivitiesOrderedIfSameDay', 'in-order', sequence(2, pairsOf), {
      onlyIfSameDay: always(true),
    }),
    element('TwoSetsOfActivitiesOrdered', 'before-lessons', twoSets),
    element('TwoActivitiesGrouped', 'grouped', sequence(2)),
    element('ThreeActivitiesGrouped', 'grouped', sequence(3)),
  ].map(soft),
  element('ActivitiesEndStudentsDay', 'ends-day', filter(FILTER)),
  element('ActivityEndsStudentsDay', 'ends-day', oneActivity),
  ...forDayEdge('Begin', 'Students'),
  ...forDayEdge('End', 'Students'),
  ...forDayEdge('Begin', 'Teachers'),
  ...forDayEdge('End', 'Teachers'),
  element('ActivitiesOccupyMaxTimeSlotsFromSelection', 'max-occupied-slots', together, {
    ...selected,
    most: integer('Max_Number_of_Occupied_Time_Slots'),
  }),
  element('ActivitiesOccupyMinTimeSlotsFromSelection', 'min-occupied-slots', together, {
    ...selected,
    least: integer('Min_Number_of_Occupied_Time_Slots'),
  }),
  element('ActivitiesMaxSimultaneousInSelectedTimeSlots', 'max-simultaneous', together, {
    ...selected,
    most: integer('Max_Number_of_Simultaneous_Activities'),
  }),
  element('ActivitiesMinSimultaneousInSelectedTimeSlots', 'min-simultaneous', together, {
    ...selected,
    least: integer('Min_Number_of_Simultaneous_Activities'),
    allowEmptySlots: flag('Allow_Empty_Slots'),
  }),

  ...[
    element('BasicCompulsorySpace', 'room-capacity', everyone),
    soft(element('RoomNotAvailableTimes', 'unavailable', one('rooms', 'Room'), closed)),
    soft(
      element('TeacherRoomNotAvailableTimes', 'unavailable-rooms', one('professors', 'Teacher'), {
        rooms: oneOf('rooms', 'Room'),
        ...closed,
      }),
    ),
    element('ActivitiesOccupyMaxDifferentRooms', 'max-rooms', eachClass, {
      most: integer('Max_Number_of_Different_Rooms'),
    }),
    element('ActivitiesSameRoomIfConsecutive', 'same-room-if-consecutive', eachClass),
    ...forChanges('Building', 'max-building-changes', 'travel-gaps'),
    ...forChanges('Room', 'max-room-changes', 'min-gaps-between-rooms'),
  ].map(space),
  ...forRooms('SubjectPreferredRoom', 'preferred-rooms', filter({ subjects: 'Subject' })),
  ...forRooms('ActivityTagPreferredRoom', 'preferred-rooms', filter({ tags: 'Activity_Tag' })),
  ...forRooms('ActivityPreferredRoom', 'preferred-rooms', oneActivity, {
    locked: boilerplate('Permanently_Locked', true),
  }),
  ...forRooms(
    'SubjectActivityTagPreferredRoom',
    'preferred-rooms',
    filter({ subjects: 'Subject', tags: 'Activity_Tag' }, false),
  ),
  ...forRooms('TeacherHomeRoom', 'home-rooms', one('professors', 'Teacher')),
  ...forRooms('StudentsSetHomeRoom', 'home-rooms', one('studentSets', 'Students')),
];
