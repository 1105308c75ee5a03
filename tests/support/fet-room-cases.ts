import { away, breakAt, casesOf, counted } from './fet-cases';
import { listed, OTHERS } from './fet-lesson-cases';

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
