import { away, breakAt, casesOf } from './fet-cases';

/**
 * The first row serves the element for everybody too. For the element about one teacher or set, its
 * twin gains bystanders, Bia and Green, who keep the timetable that breaks the rule.
 */
function forAllAndOne(all, one, who, fields, [[about, broken, kept, ...beside], ...rows]) {
  const bystanders = broken
    .split(', ')
    .map((activity) => `${activity} Bia Green`)
    .join(', ');
  const withBystanders = /North|South/.test(broken) ? kept : `${kept}, ${bystanders}`;
  return [
    ...casesOf(all, fields, [about, broken, kept, ...beside]),
    ...casesOf(one, { ...who, ...fields }, [about, broken, withBystanders, ...beside], ...rows),
  ];
}

function teachers(name, fields, ...rows) {
  const who = /Changes|InInterval|MinGapsBetween/.test(name)
    ? { Teacher: 'Ana' }
    : { Teacher_Name: 'Ana' };
  return forAllAndOne(`Teachers${name}`, `Teacher${name}`, who, fields, rows);
}

function students(name, fields, ...rows) {
  return forAllAndOne(`Students${name}`, `StudentsSet${name}`, { Students: 'Year' }, fields, rows);
}

const people = (...given) => [...teachers(...given), ...students(...given)];

const anaAway = (text) => away('Teacher', { Teacher: 'Ana' }, text);
const yearAway = (text) => away('StudentsSet', { Students: 'Year' }, text);
const bothAway = (text) => [anaAway(text), yearAway(text)];
const interval = (from, to) => ({ Interval_Start_Hour: from, Interval_End_Hour: to });

const gapRows = [
  ['a break is no gap', 'Mon 1, Mon 4', 'Mon 1, Mon 3', breakAt('Mon 2')],
  ['an unavailable period is no gap', 'Mon 1, Mon 4', 'Mon 1, Mon 3', ...bothAway('Mon 2')],
];
const taggedDaily = ['', 'Mon 1-2 Lab, Mon 4 Lab', 'Mon 1-2 Lab, Mon 4 Talk'];
const taggedInARow = [
  ['', 'Mon 1-2 Lab, Mon 3 Lab', 'Mon 1-2 Lab, Mon 3 Talk, Mon 4 Lab'],
  ['one of several tags', 'Mon 1-2 Lab, Mon 3 Talk Lab', 'Mon 1-2 Lab, Mon 4 Talk Lab'],
];
const taggedShort = ['', 'Mon 1 Lab, Mon 2, Tue 1-3 Lab', 'Mon 1 Lab, Mon 4 Lab, Tue 1 Talk'];
const twoADay = (Allow_Empty_Days) => ({ Minimum_Hours_Daily: 2, Allow_Empty_Days });
const tagPair = (MinGaps) => ({ First_Activity_Tag: 'Lab', Second_Activity_Tag: 'Talk', MinGaps });

export const PEOPLE_CASES = [
  ...people('MaxDaysPerWeek', { Max_Days_Per_Week: 2 }, [
    '',
    'Mon 1, Tue 1, Wed 1',
    'Mon 1, Tue 1, Tue 2',
  ]),
  ...casesOf(
    'TeachersMinDaysPerWeek',
    { Minimum_Days_Per_Week: 2 },
    ['', 'Mon 1 Ana Bia, Mon 2, Tue 1 Bia', 'Mon 1 Ana Bia, Tue 2, Tue 1 Bia'],
    ['a teacher with no lessons', 'Mon 1, Tue 1', 'Mon 1 Ana Bia, Tue 1 Ana Bia'],
  ),
  ...casesOf('TeacherMinDaysPerWeek', { Teacher_Name: 'Ana', Minimum_Days_Per_Week: 2 }, [
    '',
    'Mon 1, Mon 2',
    'Mon 1, Tue 2, Mon 2 Bia',
  ]),
  ...people(
    'IntervalMaxDaysPerWeek',
    { ...interval(2, 4), Max_Days_Per_Week: 1 },
    ['its end is outside', 'Mon 2, Tue 3', 'Mon 2, Tue 4'],
    ['a lesson that runs into it', 'Mon 2, Tue 1-2', 'Mon 2, Tue 4-5'],
  ),
  ...people('IntervalMaxDaysPerWeek', { ...interval(5, ''), Max_Days_Per_Week: 1 }, [
    'to the end of the day',
    'Mon 5, Tue 6',
    'Mon 5, Tue 4',
  ]),
  ...people('MaxGapsPerWeek', { Max_Gaps: 1 }, [
    'the days add up',
    'Mon 1, Mon 3, Tue 1, Tue 3',
    'Mon 1, Mon 3, Tue 2, Tue 3',
  ]),
  ...people('MaxGapsPerWeek', { Max_Gaps: 0 }, ...gapRows),
  ...people('MaxGapsPerDay', { Max_Gaps: 1 }, [
    'each day by itself',
    'Mon 1, Mon 4, Tue 1, Tue 3',
    'Mon 1, Mon 3, Tue 1, Tue 3',
  ]),
  ...people('MaxGapsPerDay', { Max_Gaps: 0 }, ...gapRows),
  ...casesOf('StudentsSetMaxGapsPerWeek', { Students: 'Year', Max_Gaps: 0 }, [
    'each subgroup by itself',
    'Mon 1, Mon 2 Red, Mon 3',
    'Mon 1, Mon 3 Red, Mon 2',
  ]),
  ...people(
    'MaxSpanPerDay',
    { Max_Span: 3 },
    ['', 'Mon 1, Mon 3-4', 'Mon 2, Mon 3-4'],
    ['a break is part of it', 'Mon 1, Mon 4', 'Mon 1, Mon 3', breakAt('Mon 2')],
  ),
  ...teachers(
    'MaxSpanPerDay',
    { Max_Span: 3, Allow_One_Day_Exception_of_Plus_One: true },
    ['one day excepted', 'Mon 1, Mon 4, Tue 1, Tue 4', 'Mon 1, Mon 4, Tue 1, Tue 3'],
    ['the exception is of one period', 'Mon 1, Mon 5', 'Mon 1, Mon 4'],
  ),
  ...people('MaxHoursDaily', { Maximum_Hours_Daily: 2 }, ['', 'Mon 1-2, Mon 5', 'Mon 1-2, Tue 5']),
  ...casesOf('TeacherMaxHoursDaily', { Teacher_Name: 'Ana', Maximum_Hours_Daily: 1 }, [
    'co-teaching counts',
    'Mon 1, Mon 2 Bia Ana',
    'Mon 1, Mon 2 Bia',
  ]),
  ...teachers(
    'ActivityTagMaxHoursDaily',
    { Activity_Tag_Name: 'Lab', Maximum_Hours_Daily: 2 },
    taggedDaily,
  ),
  ...students(
    'ActivityTagMaxHoursDaily',
    { Activity_Tag: 'Lab', Maximum_Hours_Daily: 2 },
    taggedDaily,
  ),
  ...people(
    'MaxHoursContinuously',
    { Maximum_Hours_Continuously: 2 },
    ['', 'Mon 1-2, Mon 3', 'Mon 1-2, Mon 4'],
    ['a break ends the run', 'Mon 1, Mon 3-4, Mon 5', 'Mon 1, Mon 3-4, Mon 6', breakAt('Mon 2')],
  ),
  ...teachers(
    'ActivityTagMaxHoursContinuously',
    { Activity_Tag_Name: 'Lab', Maximum_Hours_Continuously: 2 },
    ...taggedInARow,
  ),
  ...students(
    'ActivityTagMaxHoursContinuously',
    { Activity_Tag: 'Lab', Maximum_Hours_Continuously: 2 },
    ...taggedInARow,
  ),
  ...people('MaxHoursDailyInInterval', { ...interval(2, 5), Maximum_Hours_Daily: 2 }, [
    '',
    'Mon 1-2, Mon 3-4',
    'Mon 1-2, Mon 4-5',
  ]),
  ...people('MinHoursDaily', { Minimum_Hours_Daily: 2, Allow_Empty_Days: true }, [
    'a day may be free',
    'Mon 1-2, Mon 4, Tue 1',
    'Mon 1-2, Tue 4, Tue 1',
  ]),
  ...students(
    'MinHoursDaily',
    { Minimum_Hours_Daily: 1, Allow_Empty_Days: false },
    ['no day may be free', 'Mon 1, Tue 1, Tue 2', 'Mon 1, Tue 1, Wed 2'],
    ['a subgroup with no lessons', 'Mon 1 Red, Tue 1 Red, Wed 1 Red', 'Mon 1, Tue 1, Wed 1'],
  ),
  ...casesOf('StudentsMinHoursDaily', { Minimum_Hours_Daily: 2, Allow_Empty_Days: true }, [
    'a whole week may be free',
    'Mon 1 Red, Tue 1 Red',
    'Mon 1 Red, Mon 2 Red',
  ]),
  ...people(
    'MinRestingHours',
    { Minimum_Resting_Hours: 3, Circular: false },
    ['', 'Mon 4-5, Tue 2', 'Mon 4-5, Tue 3'],
    ['not round the week', 'Tue 6, Wed 1', 'Wed 6, Mon 1'],
  ),
  ...people('MinRestingHours', { Minimum_Resting_Hours: 3, Circular: true }, [
    'round the week',
    'Wed 6, Mon 3',
    'Wed 6, Mon 4',
  ]),
  ...students(
    'EarlyMaxBeginningsAtSecondHour',
    { Max_Beginnings_At_Second_Hour: 0 },
    ['', 'Mon 1, Tue 2', 'Mon 1, Tue 1'],
    ['after a break', 'Mon 3', 'Mon 2', breakAt('Mon 1')],
    ['after an unavailable period', 'Mon 3', 'Mon 2', yearAway('Mon 1')],
    ['not after the teacher’s', 'Mon 2', 'Tue 1', anaAway('Mon 1')],
  ),
  ...students(
    'EarlyMaxBeginningsAtSecondHour',
    { Max_Beginnings_At_Second_Hour: 1 },
    ['one late day', 'Mon 2, Tue 2', 'Mon 1, Tue 2'],
    [
      'a late start is no gap',
      'Mon 2, Mon 4',
      'Mon 2, Mon 3',
      ['StudentsMaxGapsPerWeek', { Max_Gaps: 0 }],
    ],
    [
      'nor does a spare gap excuse one',
      'Mon 2, Tue 2',
      'Mon 2, Tue 1, Tue 3',
      ['StudentsMaxGapsPerWeek', { Max_Gaps: 2 }],
    ],
    ['never at the third', 'Mon 3', 'Mon 2'],
    ['the second open period', 'Mon 4', 'Mon 3', breakAt('Mon 2')],
  ),
  ...people(
    'MinGapsBetweenOrderedPairOfActivityTags',
    tagPair(2),
    ['', 'Mon 1-2 Lab, Mon 4 Talk', 'Mon 1-2 Lab, Mon 5 Talk'],
    ['only in that order', 'Mon 1 Lab, Mon 2 Talk', 'Mon 2 Lab, Mon 1 Talk'],
    ['a lesson between', 'Mon 1 Lab, Mon 2, Mon 3 Talk', 'Mon 1 Lab, Mon 2-3, Mon 4 Talk'],
    ['a break between', 'Mon 1 Lab, Mon 3 Talk', 'Mon 1 Lab, Mon 4 Talk', breakAt('Mon 2')],
  ),
  ...people('MinGapsBetweenActivityTag', { Activity_Tag: 'Lab', MinGaps: 2 }, [
    '',
    'Mon 1-2 Lab, Mon 4 Lab',
    'Mon 1-2 Lab, Mon 3 Talk, Mon 5 Lab',
  ]),
  ...teachers(
    'ActivityTagMinHoursDaily',
    { Activity_Tag_Name: 'Lab', ...twoADay(true) },
    taggedShort,
  ),
  ...students('ActivityTagMinHoursDaily', { Activity_Tag: 'Lab', ...twoADay(true) }, taggedShort),
  ...casesOf('TeachersActivityTagMinHoursDaily', { Activity_Tag_Name: 'Lab', ...twoADay(false) }, [
    'no empty day, for whoever has the tag',
    'Mon 1-4 Lab, Tue 1-2 Lab, Wed 1',
    'Mon 1-2 Lab, Tue 1-2 Lab, Wed 1-2 Lab, Wed 3 Bia',
  ]),

  ...people('MaxRoomChangesPerDay', { Max_Room_Changes_Per_Day: 1 }, [
    'past a lesson in no room',
    'Mon 1 North1, Mon 2 North2, Mon 3, Mon 5 North1',
    'Mon 1 North1, Mon 2, Mon 3 North1, Mon 5 North2, Tue 1 North1, Tue 2 Yard',
  ]),
  ...people('MaxRoomChangesPerWeek', { Max_Room_Changes_Per_Week: 1 }, [
    'none overnight',
    'Mon 1 North1, Mon 2 North2, Tue 1 North1, Tue 2 Yard',
    'Mon 1 North1, Mon 2 North2, Tue 1 Yard, Tue 2 Yard',
  ]),
  ...people('MinGapsBetweenRoomChanges', { Min_Gaps_Between_Room_Changes: 2 }, [
    '',
    'Mon 1-2 North1, Mon 4 North2',
    'Mon 1-2 North1, Mon 3, Mon 5 North2, Mon 6 North2',
  ]),
  ...people(
    'MaxBuildingChangesPerDay',
    { Max_Building_Changes_Per_Day: 1 },
    [
      '',
      'Mon 1 North1, Mon 2 South1, Mon 5 North2, Tue 1 North1, Tue 2 South1',
      'Mon 1 North1, Mon 2 North2, Mon 5 South1, Tue 1 North1, Tue 2 South1',
    ],
    [
      'a room in no building',
      'Mon 1 North1, Mon 2 Yard, Mon 3 South1, Mon 4, Mon 5 North1',
      'Mon 1 North1, Mon 2 Yard, Mon 3 North1, Mon 4, Mon 5 South1',
    ],
  ),
  ...people('MaxBuildingChangesPerWeek', { Max_Building_Changes_Per_Week: 1 }, [
    'none overnight',
    'Mon 1 North1, Mon 2 South1, Tue 1 North1, Tue 2 South1',
    'Mon 1 North1, Mon 2 South1, Tue 1 North1, Tue 2 North2',
  ]),
  ...people(
    'MinGapsBetweenBuildingChanges',
    { Min_Gaps_Between_Building_Changes: 2 },
    ['', 'Mon 1-2 North1, Mon 4 South1', 'Mon 1-2 North1, Mon 5 South1, Mon 6 South1'],
    [
      'a break is time',
      'Mon 1 North1, Mon 3 South1',
      'Mon 1 North1, Mon 4 South1',
      breakAt('Mon 2'),
    ],
    [
      'so is a lesson in no building',
      'Mon 1 North1, Mon 2 Yard, Mon 3 South1',
      'Mon 1 North1, Mon 2-3 Yard, Mon 4 South1',
    ],
  ),
];
