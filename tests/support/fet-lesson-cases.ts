import { HALF_DAYS_MODE } from '@/server/formats/fet/modes';
import { away, breakAt, casesOf, counted, times } from './fet-cases';

export const OTHERS = 'Bia Green';
export const listed = (...ids) => counted('Activity_Id', ids, 'Number_of_Activities');
const pair = { First_Activity_Id: 1, Second_Activity_Id: 2 };
const within = times('Preferred_Time_Slot', 'Mon 1, Mon 2', 'Preferred_');
const starting = times('Preferred_Starting_Time', 'Mon 1, Mon 2', 'Preferred_Starting_');
const selected = times('Selected_Time_Slot', 'Mon 1, Mon 2', 'Selected_');
const matching = (fields) => ({
  Teacher_Name: '',
  Students_Name: '',
  Subject_Name: '',
  Activity_Tag_Name: '',
  ...fields,
});

/** The element for one activity, and the one for those of a subject. */
const dayEdge = (verb, people, broken, kept) => [
  ...casesOf(`Activity${verb}s${people}Day`, { Activity_Id: 1 }, ['', broken, kept]),
  ...casesOf(`Activities${verb}${people}Day`, matching({ Subject_Name: 'Art' }), [
    '',
    broken,
    kept,
  ]),
];

export const TIME_CASES = [
  ...casesOf(
    'BasicCompulsoryTime',
    {},
    ['a teacher', 'Mon 1-2, Mon 2 Green', 'Mon 1-2, Mon 3 Green'],
    ['a set and its subset', 'Mon 1 Red, Mon 1 Bia', 'Mon 1 Red, Mon 1 Bia Blue'],
  ),
  ...casesOf(...breakAt('Mon 3'), ['', 'Mon 2-3', 'Mon 1-2']),
  ...casesOf(...away('Teacher', { Teacher: 'Ana' }, 'Mon 3'), [
    '',
    'Mon 2-3',
    'Mon 1-2, Mon 3 Bia',
  ]),
  ...casesOf(...away('StudentsSet', { Students: 'Red' }, 'Mon 3'), ['', 'Mon 3', 'Mon 3 Blue']),

  ...casesOf('ActivityPreferredTimeSlots', { Activity_Id: 1, ...within }, [
    '',
    'Mon 2-3, Tue 1',
    'Mon 1-2, Tue 1',
  ]),
  ...casesOf('ActivityPreferredStartingTimes', { Activity_Id: 1, ...starting }, [
    '',
    'Mon 3-4, Tue 1',
    'Mon 2-3, Tue 1',
  ]),
  ...casesOf(
    'ActivityPreferredStartingTime',
    { Activity_Id: 1, Preferred_Day: 'Mon', Preferred_Hour: 2, Permanently_Locked: true },
    ['', 'Mon 1', 'Mon 2'],
  ),
  ...[
    ['ActivitiesPreferredTimeSlots', within],
    ['ActivitiesPreferredStartingTimes', starting],
  ].flatMap(([element, slots]) =>
    [
      [{ Teacher_Name: 'Ana' }, 'a teacher', 'Mon 1, Tue 1 Bia Ana', 'Mon 1, Tue 1 Bia'],
      [{ Students_Name: 'Red' }, 'a set’s parent', 'Mon 1 Red, Tue 1', 'Mon 1 Red, Tue 1 Blue'],
      [{ Students_Name: 'Year' }, 'a set’s subset', 'Mon 1, Tue 1 Red', 'Mon 1, Tue 1 Green'],
      [
        { Subject_Name: 'Art', Activity_Tag_Name: 'Lab' },
        'a subject with a tag',
        'Mon 1 Art Lab, Tue 1 Art Lab, Tue 2 Lab',
        'Mon 1 Art Lab, Tue 1 Art, Tue 2 Lab',
      ],
      [{ Duration: 2 }, 'a duration', 'Mon 1-2, Tue 1-2', 'Mon 1-2, Tue 1'],
    ].flatMap(([filter, ...row]) => casesOf(element, { ...matching(filter), ...slots }, row)),
  ),
  ...[
    ['SubactivitiesPreferredTimeSlots', within],
    ['SubactivitiesPreferredStartingTimes', starting],
  ].flatMap(([element, slots]) => [
    ...casesOf(element, { Component_Number: 2, ...matching(), ...slots }, [
      '',
      'Mon 1 +, Tue 1 +, Wed 1',
      'Tue 1 +, Mon 1 +, Wed 1',
    ]),
    ...casesOf(element, { Component_Number: 1, ...matching(), ...slots }, [
      'a lone activity is a first',
      'Mon 1 +, Tue 1 +, Wed 1',
      'Mon 1 +, Tue 1 +, Mon 2',
    ]),
  ]),

  ...casesOf(
    'MinDaysBetweenActivities',
    { Consecutive_If_Same_Day: false, ...listed(1, 2), MinDays: 2 },
    ['', 'Mon 1, Tue 6, Mon 2', 'Mon 6, Wed 1, Mon 2'],
  ),
  ...casesOf(
    'MinDaysBetweenActivities',
    { Weight_Percentage: 0, Consecutive_If_Same_Day: true, ...listed(1, 2), MinDays: 1 },
    ['back to back at any weight', 'Mon 4, Mon 1-2', 'Mon 3, Mon 1-2'],
    ['back to back, not across a break', 'Mon 1, Mon 3', 'Mon 4, Mon 3', breakAt('Mon 2')],
  ),
  ...casesOf(
    'MinDaysBetweenActivities',
    { Weight_Percentage: 0, Consecutive_If_Same_Day: true, ...listed(1, 2, 3), MinDays: 1 },
    ['never three back to back', 'Mon 1, Mon 2, Mon 3', 'Mon 1, Mon 2, Tue 3'],
  ),
  ...casesOf(
    'MinDaysBetweenActivities',
    { Weight_Percentage: 95, Consecutive_If_Same_Day: false, ...listed(1, 2, 3), MinDays: 1 },
    ['never three in a day, at any weight', 'Mon 1, Mon 3, Mon 5', 'Mon 1, Mon 3, Tue 5'],
  ),
  ...casesOf('MaxDaysBetweenActivities', { ...listed(1, 2), MaxDays: 1 }, [
    '',
    'Mon 6, Wed 1',
    'Mon 1, Tue 6',
  ]),
  ...casesOf(
    'MinGapsBetweenActivities',
    { ...listed(1, 2), MinGaps: 2 },
    ['', 'Mon 4, Mon 1-2', 'Mon 5, Mon 1-2'],
    ['not overnight', 'Mon 5, Mon 6', 'Tue 1, Mon 6'],
    ['a break counts', 'Mon 1, Mon 3', 'Mon 1, Mon 4', breakAt('Mon 2')],
  ),
  ...casesOf('ActivitiesNotOverlapping', listed(1, 2), [
    '',
    `Mon 1-2, Mon 2 ${OTHERS}`,
    `Mon 1-2, Mon 3 ${OTHERS}`,
  ]),
  ...casesOf('ActivitiesSameStartingTime', listed(1, 2), [
    '',
    `Mon 1-2, Mon 2 ${OTHERS}`,
    `Mon 1-2, Mon 1 ${OTHERS}`,
  ]),
  ...casesOf('ActivitiesSameStartingHour', listed(1, 2), ['', 'Mon 1-2, Tue 2', 'Mon 1-2, Tue 1']),
  ...casesOf('ActivitiesSameStartingDay', listed(1, 2), ['', 'Mon 1, Tue 3', 'Mon 1, Mon 3']),
  ...casesOf(
    'TwoActivitiesConsecutive',
    pair,
    ['in order', 'Mon 2-3, Mon 1', 'Mon 2-3, Mon 4'],
    ['not overnight', 'Mon 6, Tue 1', 'Mon 5, Mon 6'],
    ['across a break', 'Mon 1, Mon 4', 'Mon 1, Mon 3', breakAt('Mon 2')],
    [
      'not across an unavailable period',
      'Mon 1, Mon 3',
      'Mon 3, Mon 4',
      away('StudentsSet', { Students: 'Year' }, 'Mon 2'),
    ],
  ),
  ...casesOf(
    'TwoActivitiesOrdered',
    pair,
    ['', 'Tue 1, Mon 6', 'Mon 6, Tue 1'],
    ['with no overlap', `Mon 1-2, Mon 2 ${OTHERS}`, `Mon 1-2, Mon 3 ${OTHERS}`],
  ),
  ...casesOf(
    'TwoActivitiesOrderedIfSameDay',
    pair,
    ['', 'Tue 3, Tue 1', 'Tue 3, Mon 1'],
    ['with no overlap', `Mon 1-2, Mon 2 ${OTHERS}`, `Mon 1-2, Mon 3 ${OTHERS}`],
  ),
  ...casesOf(
    'TwoActivitiesGrouped',
    pair,
    ['', 'Mon 4, Mon 1-2', 'Mon 3, Mon 1-2'],
    ['across a break', 'Mon 4, Mon 1', 'Mon 3, Mon 1', breakAt('Mon 2')],
  ),
  ...casesOf(
    'ThreeActivitiesGrouped',
    { ...pair, Third_Activity_Id: 3 },
    ['', 'Mon 5, Mon 1-2, Mon 3', 'Mon 4, Mon 1-2, Mon 3'],
    ['across a break', 'Mon 5, Mon 1, Mon 3', 'Mon 4, Mon 1, Mon 3', breakAt('Mon 2')],
    ['none side by side', `Mon 1-2, Mon 2 ${OTHERS}, Mon 3`, `Mon 1-2, Mon 4 ${OTHERS}, Mon 3`],
  ),
  ...casesOf(
    'ActivityEndsStudentsDay',
    { Activity_Id: 1 },
    ['', 'Mon 2, Mon 5 Red', 'Mon 2, Mon 1 Red, Mon 5 Green, Tue 5'],
    ['only its own students', 'Mon 2 Red, Mon 3', 'Mon 2 Red, Mon 3 Blue'],
  ),
  ...casesOf(
    'ActivitiesEndStudentsDay',
    matching({ Subject_Name: 'Art' }),
    ['', 'Mon 2 Art, Mon 3', 'Mon 2 Art, Mon 1'],
    ['not two in a day', 'Mon 2 Art, Mon 3 Art', 'Mon 2 Art, Tue 3 Art'],
  ),
  ...dayEdge('Begin', 'Students', 'Mon 3 Art, Mon 1 Bia Red', 'Mon 3 Art, Mon 1 Green, Mon 4'),
  ...dayEdge(
    'Begin',
    'Teachers',
    'Mon 3 Art Ana Bia, Mon 1 Bia Green',
    'Mon 3 Art, Mon 1 Bia, Mon 4',
  ),
  ...dayEdge('End', 'Teachers', 'Mon 3 Art, Mon 5 Green', 'Mon 3 Art, Mon 5 Bia, Mon 1, Tue 5'),
  ...casesOf('ActivityPreferredDay', { Activity_Id: 1, Preferred_Day: 'Tue' }, [
    '',
    'Mon 1, Tue 1',
    'Tue 5-6, Mon 1',
  ]),
  ...casesOf('ActivityTagsNotOverlapping', counted('Activity_Tag', ['Lab', 'Talk']), [
    '',
    `Mon 1-2 Lab, Mon 2 Talk ${OTHERS}`,
    `Mon 1-2 Lab, Mon 2 Lab ${OTHERS}, Mon 3 Talk`,
  ]),
  ...casesOf(
    'TwoSetsOfActivitiesOrdered',
    { First_Activities_Ids_Set: listed(1, 2), Second_Activities_Ids_Set: listed(3, 4) },
    ['', `Mon 1, Tue 1-2, Wed 1, Tue 2 ${OTHERS}`, `Tue 1-2, Mon 1, Wed 1, Tue 3 ${OTHERS}`],
  ),
  ...casesOf(
    'ActivitiesOccupyMinTimeSlotsFromSelection',
    { ...listed(1, 2), ...selected, Min_Number_of_Occupied_Time_Slots: 2 },
    ['', `Mon 2, Mon 2-3 ${OTHERS}, Mon 1`, `Mon 1, Mon 2-3 ${OTHERS}`],
  ),
  ...casesOf(
    'ActivitiesOccupyMaxTimeSlotsFromSelection',
    { ...listed(1, 2), ...selected, Max_Number_of_Occupied_Time_Slots: 1 },
    ['', `Mon 1, Mon 2-3 ${OTHERS}`, `Mon 2, Mon 2-3 ${OTHERS}, Mon 1`],
  ),
  ...casesOf(
    'ActivitiesMaxSimultaneousInSelectedTimeSlots',
    { ...listed(1, 2), ...selected, Max_Number_of_Simultaneous_Activities: 1 },
    ['', `Mon 2, Mon 1-2 ${OTHERS}`, `Mon 3, Mon 2-3 ${OTHERS}`],
  ),
  ...[
    [1, false, 'every slot', `Mon 1, Mon 1 ${OTHERS}`, `Mon 1, Mon 2 ${OTHERS}`],
    [2, true, 'a slot may be empty', `Mon 1, Mon 2 ${OTHERS}`, `Mon 1, Mon 1 ${OTHERS}`],
  ].flatMap(([least, mayBeEmpty, ...row]) =>
    casesOf(
      'ActivitiesMinSimultaneousInSelectedTimeSlots',
      {
        ...listed(1, 2),
        ...selected,
        Min_Number_of_Simultaneous_Activities: least,
        Allow_Empty_Slots: mayBeEmpty,
      },
      row,
    ),
  ),
];

/** Mon and Tue are the two halves of one real day here, and Wed and Thu of the next. */
export const HALF_DAY_CASES = [
  ...casesOf('MaxDaysBetweenActivities', { ...listed(1, 2), MaxDays: 1 }, [
    '',
    null,
    'Mon 1, Thu 1',
  ]),
  ...casesOf('StudentsMinHoursDaily', { Minimum_Hours_Daily: 1, Allow_Empty_Days: false }, [
    '',
    null,
    'Mon 1-2, Wed 1-2',
  ]),
].map((row) => ({ ...row, mode: HALF_DAYS_MODE }));
