import { HALF_DAYS_MODE } from '@/server/formats/fet/modes';
import { away, breakAt, casesOf, counted, times } from './fet-cases';

const OTHERS = 'Bia Green';
const listed = (...ids) => counted('Activity_Id', ids, 'Number_of_Activities');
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

const northShut = ['North1', 'North2'].map((Room) => away('Room', { Room }, 'Mon 1'));
const artInSouth = (weight) => [
  'SubjectPreferredRoom',
  { Weight_Percentage: weight, Subject: 'Art', Room: 'South1' },
];

/** The element for one room and the one for several, with the same rows. */
function roomAndRooms(element, whom, ...rows) {
  return [
    ...casesOf(element, { ...whom, Room: 'North1' }, ...rows),
    ...casesOf(
      `${element}s`,
      { ...whom, ...counted('Preferred_Room', ['North1', 'North2']) },
      rows[0],
    ),
  ];
}

// A lock on a room would override a home room, so these leave the room open and shut the home.
const homeRows = [
  ['', 'Mon 1 ?', `Mon 2 ?, Mon 1 ${OTHERS} ?`, ...northShut],
  ['a preferred room overrides it', 'Mon 1 ?', 'Mon 1 Art ?', artInSouth(100), ...northShut],
  ['a soft preferred room too', 'Mon 1 ?', 'Mon 1 Art ?', artInSouth(50), ...northShut],
  [
    'but comes back when that is shut',
    'Mon 1 Art ?',
    'Mon 2 Art ?',
    artInSouth(50),
    away('Room', { Room: 'South1' }, 'Mon 1, Mon 2'),
    ...northShut,
  ],
  [
    'a room locked for good overrides it',
    'Mon 1 ?, Tue 1 ?',
    'Tue 1 ?, Mon 1 ?',
    ['ActivityPreferredRoom', { Activity_Id: 2, Room: 'South1', Permanently_Locked: true }],
    ...northShut,
  ],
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

export const ROOM_CASES = [
  ...casesOf(
    'BasicCompulsorySpace',
    {},
    ['capacity', 'Mon 1 Year Green North1', 'Mon 1 Red Green North1'],
    ['a clash', `Mon 1-2 Yard, Mon 2 ${OTHERS} Yard`, `Mon 1-2 Yard, Mon 2 ${OTHERS} North1`],
  ),
  ...casesOf(...away('Room', { Room: 'Yard' }, 'Mon 2'), ['', 'Mon 1-2 Yard', 'Mon 1-2 North1']),
  ...casesOf(
    'BasicCompulsorySpace',
    {},
    [
      'a virtual room takes its real ones',
      `Mon 1-2 Hall, Mon 2 ${OTHERS} North2`,
      `Mon 1-2 Hall, Mon 2 ${OTHERS} Yard`,
    ],
    [
      'it may hold two at once',
      `Mon 1 Hall, Mon 1 ${OTHERS} Hall`,
      `Mon 1 Pair, Mon 1 ${OTHERS} Pair`,
    ],
    [
      'two may share real rooms',
      `Mon 1 Hall, Mon 1 ${OTHERS} Gym`,
      `Mon 2 Hall, Mon 2 ${OTHERS} Gym`,
      away('Room', { Room: 'South1' }, 'Mon 1'),
    ],
    [
      'a long lesson keeps its real rooms',
      `Mon 1-2 Gym, Mon 1 ${OTHERS} North1, Mon 2 ${OTHERS} South1`,
      `Mon 1-2 Gym, Mon 1 ${OTHERS} North1, Mon 2 ${OTHERS} North1`,
    ],
    ['the seats are the virtual room’s', 'Mon 1 Year Green North1', 'Mon 1 Year Green Hall'],
  ),
  ...casesOf(
    ...away('TeacherRoom', { Teacher: 'Ana', Room: 'Yard' }, 'Mon 2'),
    ['', 'Mon 1-2 Yard', `Mon 1 Yard, Mon 2 North1, Mon 2 ${OTHERS} Yard`],
    ['within a virtual room', 'Mon 2 Gym', 'Mon 2 Bia Gym'],
  ),
  ...casesOf(
    'ActivitiesOccupyMaxDifferentRooms',
    { ...listed(1, 2, 3), Max_Number_of_Different_Rooms: 1 },
    ['', 'Mon 1 Yard, Tue 1 North1, Wed 1', 'Mon 1 Yard, Tue 1 Yard, Wed 1, Wed 2 North1'],
  ),
  ...casesOf(
    'ActivitiesSameRoomIfConsecutive',
    listed(1, 2),
    ['', 'Mon 3 Yard, Mon 1-2 North1', 'Mon 4 Yard, Mon 1-2 North1'],
    ['one in no room', 'Mon 1 Yard, Mon 2 North1', 'Mon 1 Yard, Mon 2'],
    ['a break between', 'Mon 4 Yard, Mon 3 North1', 'Mon 1 Yard, Mon 3 North1', breakAt('Mon 2')],
  ),
  ...roomAndRooms('ActivityPreferredRoom', { Activity_Id: 1 }, [
    '',
    'Mon 1 Yard, Mon 2 Yard',
    'Mon 1 North1, Mon 2 Yard',
  ]),
  ...roomAndRooms(
    'SubjectPreferredRoom',
    { Subject: 'Art' },
    ['', 'Mon 1 Art Yard', 'Mon 1 Art North1, Mon 2 Yard'],
    ['no room will not do', 'Mon 1 Art ?', 'Mon 2 Art ?', ...northShut],
  ),
  ...roomAndRooms(
    'ActivityTagPreferredRoom',
    { Activity_Tag: 'Lab' },
    ['', 'Mon 1 Talk Lab Yard', 'Mon 1 Talk Lab North1, Mon 2 Talk Yard'],
    ['two rules must both hold', 'Mon 1 Art Lab ?', 'Mon 1 Art ?, Mon 2 Lab ?', artInSouth(100)],
  ),
  ...roomAndRooms('SubjectActivityTagPreferredRoom', { Subject: 'Art', Activity_Tag: 'Lab' }, [
    '',
    'Mon 1 Art Lab Yard',
    'Mon 1 Art Lab North1, Mon 2 Art Yard, Mon 3 Lab Yard',
  ]),
  ...casesOf('TeacherHomeRoom', { Teacher: 'Ana', Room: 'North1' }, [
    'a room that is locked, but not for good, overrides it',
    'Mon 1 Year Green ?',
    'Mon 1 South1',
  ]),
  ...roomAndRooms('TeacherHomeRoom', { Teacher: 'Ana' }, ...homeRows, [
    'not when co-teaching',
    'Mon 1 ?',
    'Mon 1 Ana Bia ?',
    ...northShut,
  ]),
  ...roomAndRooms(
    'StudentsSetHomeRoom',
    { Students: 'Year' },
    ...homeRows,
    ['not for a subset', 'Mon 1 ?', 'Mon 1 Red ?', ...northShut],
    ['not with another set', 'Mon 1 ?', 'Mon 1 Year Green ?', ...northShut],
    [
      'beside the teacher’s',
      'Mon 1 ?',
      'Mon 1 Bia ?, Mon 2 Green ?',
      ['TeacherHomeRoom', { Teacher: 'Ana', Room: 'South1' }],
    ],
  ),
];
