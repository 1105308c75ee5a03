import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HALF_DAYS_MODE } from '@/server/formats/fet/modes';
import { RULE_ELEMENTS } from '@/server/formats/fet/rule-elements';
import { writeFet } from '@/server/formats/fet/write-fet';
import { writeXml } from '@/server/formats/xml/write-xml';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { read } from './read';

export const hasFet = spawnSync('fet-cl', ['--version']).status === 0;
if (!hasFet)
  process.stderr.write('NOTICE: fet-cl is absent, so the tests that it judges are skipped.\n');

const DAYS = ['Mon', 'Tue', 'Wed'];
const HOURS = ['1', '2', '3', '4', '5', '6'];
const TEACHERS = ['Ana', 'Bia'];
const STUDENTS = ['Year', 'Red', 'Blue', 'Green'];
const SUBJECTS = ['Maths', 'Art'];
const TAGS = ['Lab', 'Talk'];
const BUILDING_OF = { North1: 'North', North2: 'North', South1: 'South', Yard: '' };
const ROOMS = Object.keys(BUILDING_OF);
/** Each takes one room of each of its sets. A file has those that its activities name. */
const VIRTUAL_ROOMS = {
  Hall: [['North1'], ['North2']],
  Pair: [ROOMS, ROOMS],
  Gym: [['Yard'], ['North1', 'South1']],
};

/** `{ A: 1, B: [2, 3] }` as one A element and two B elements. */
function elements(fields) {
  return Object.entries(fields).flatMap(([name, value]) =>
    [value].flat().map((item) => [name, typeof item === 'object' ? elements(item) : item]),
  );
}

/** Items with the count that FET wants before them. */
export function counted(name, items, countName = `Number_of_${name}s`) {
  return { [countName]: items.length, [name]: items };
}

/** From "Mon 1, Mon 2". */
export function times(name, text, prefix = '') {
  const slots = text.split(', ').map((slot) => slot.split(' '));
  return counted(
    name,
    slots.map(([day, hour]) => ({ [`${prefix}Day`]: day, [`${prefix}Hour`]: hour })),
  );
}

export const breakAt = (text) => ['BreakTimes', times('Break_Time', text)];
export const away = (element, who, text) => [
  `${element}NotAvailableTimes`,
  { ...who, ...times('Not_Available_Time', text) },
];

/**
 * From "Mon 1-2 Bia Lab North1". Unless it says otherwise, Ana teaches Maths to Year (which is Red
 * and Blue, ten students each) in no room. "?" leaves the room open, and "+" joins the activity to
 * the group of the first.
 */
function activityOf(text, position) {
  const [day, hours, ...words] = text.split(' ');
  const [first, last = first] = hours.split('-');
  const among = (names, ...otherwise) =>
    words.some((word) => names.includes(word))
      ? words.filter((word) => names.includes(word))
      : otherwise;
  return {
    id: position + 1,
    day,
    hour: first,
    duration: last - first + 1,
    teachers: among(TEACHERS, 'Ana'),
    students: among(STUDENTS, 'Year'),
    subject: among(SUBJECTS, 'Maths'),
    tags: among(TAGS),
    room: among([...ROOMS, ...Object.keys(VIRTUAL_ROOMS)])[0],
    isRoomOpen: words.includes('?'),
    isGrouped: words.includes('+'),
  };
}

function locksOf({ id, day, hour, room }) {
  const lock = (fields) => ({ Activity_Id: id, ...fields, Permanently_Locked: false });
  return [
    ['ActivityPreferredStartingTime', lock({ Preferred_Day: day, Preferred_Hour: hour })],
    ...(room ? [['ActivityPreferredRoom', lock({ Room: room })]] : []),
  ];
}

const entryOf = (name) => RULE_ELEMENTS.findLast(({ element }) => element === `Constraint${name}`);

function virtualRoomsOf(activities) {
  return Object.entries(VIRTUAL_ROOMS)
    .filter(([name]) => activities.some(({ room }) => room === name))
    .map(([Name, sets]) => ({
      Name,
      Building: '',
      Capacity: 40,
      Virtual: true,
      ...counted(
        'Set_of_Real_Rooms',
        sets.map((set) => counted('Real_Room', set)),
        'Number_of_Sets_of_Real_Rooms',
      ),
    }));
}

/** A FET file with these rules, each an element's name and its fields, and every activity locked. */
function fetFile(activities, rules, mode) {
  const isInHalves = mode === HALF_DAYS_MODE;
  const named = (names) => names.map((Name) => ({ Name }));
  const set = (Name, size = 10) => ({ Name, Number_of_Students: size });
  const all = [
    ['BasicCompulsoryTime', {}],
    ['BasicCompulsorySpace', {}],
    ...rules.filter(([name]) => !name.startsWith('Basic')),
    ...activities.flatMap(locksOf),
  ];
  const listOf = (family) =>
    all
      .filter(([name]) => entryOf(name).family === family)
      .map(([name, fields]) => [
        `Constraint${name}`,
        elements({ Weight_Percentage: 100, ...fields }),
      ]);
  const groupDuration = activities
    .filter(({ isGrouped }) => isGrouped)
    .reduce((sum, { duration }) => sum + duration, 0);
  // A set with no lessons would break a daily minimum on all students.
  const hasGreen = activities.some(({ students }) => students.includes('Green'));
  return writeXml('fet', '6.8.5', [
    ...elements({
      Mode: mode,
      Institution_Name: 'Small school',
      Days_List: counted('Day', named(isInHalves ? [...DAYS, 'Thu'] : DAYS)),
      Hours_List: counted('Hour', named(HOURS)),
      Subjects_List: { Subject: named(SUBJECTS) },
      Activity_Tags_List: { Activity_Tag: named(TAGS) },
      Teachers_List: {
        Teacher: named(TEACHERS).map((teacher) =>
          isInHalves ? { ...teacher, Mornings_Afternoons_Behavior: 'Unrestricted' } : teacher,
        ),
      },
      Students_List: {
        Year: [
          { ...set('Year', 20), Group: [set('Red'), set('Blue')] },
          ...(hasGreen ? [set('Green')] : []),
        ],
      },
      Activities_List: {
        Activity: activities.map((activity) => ({
          Teacher: activity.teachers,
          Subject: activity.subject,
          Activity_Tag: activity.tags,
          Students: activity.students,
          Duration: activity.duration,
          Total_Duration: activity.isGrouped ? groupDuration : activity.duration,
          Id: activity.id,
          Activity_Group_Id: activity.isGrouped ? 1 : 0,
          Active: true,
        })),
      },
      Buildings_List: { Building: named(['North', 'South']) },
      Rooms_List: {
        Room: [
          ...ROOMS.map((Name) => ({ Name, Building: BUILDING_OF[Name], Capacity: 20 })),
          ...virtualRoomsOf(activities),
        ],
      },
    }),
    ['Time_Constraints_List', listOf('time')],
    ['Space_Constraints_List', listOf('space')],
  ]);
}

/** Our assessment of the file's timetable, with the best choice for each room that it leaves open. */
function assessFile(file, activities) {
  const { problem, timetable } = read({ 'case.fet': file });
  const roomIds = [null, ...problem.rooms.map(({ id }) => id)];
  const choices = timetable.placements.reduce(
    (partial, placement, position) =>
      (activities[position].isRoomOpen ? roomIds : [placement.roomId]).flatMap((roomId) =>
        partial.map((earlier) => [...earlier, { ...placement, roomId }]),
      ),
    [[]],
  );
  return choices
    .map((placements) => assessTimetable(problem, { placements }))
    .reduce((best, next) => (next.score.essential < best.score.essential ? next : best));
}

/**
 * fet-cl ends at once on a locked file that it accepts. On most others it loops for ever, heedless
 * of its own time limit, so it is stopped some seconds after it begins to place activities.
 */
export async function verdictOfFet(file, seconds) {
  const folder = mkdtempSync(join(tmpdir(), 'horarium-fet-case-'));
  writeFileSync(join(folder, 'case.fet'), file);
  const limits = { cwd: folder, timeout: 30_000, killSignal: 'SIGKILL' };
  const fet = spawn('fet-cl', ['--inputfile=case.fet', '--htmllevel=0'], limits);
  let output = '';
  let deadline;
  fet.stderr.resume();
  fet.stdout.on('data', (text) => {
    output += text;
    if (output.includes('Starting timetable generation'))
      deadline ??= setTimeout(() => fet.kill('SIGKILL'), seconds * 1000);
  });
  await once(fet, 'close');
  clearTimeout(deadline);
  rmSync(folder, { recursive: true });
  if (output.includes('successful')) return 'accepts';
  return deadline || output.includes('Cannot precompute') ? 'refuses' : output;
}

function exportOf(file) {
  const { problem, timetable } = read({ 'case.fet': file });
  return writeFet(problem, timetable, []);
}

/** What each says of a case: an `element` with its `fields`, perhaps `beside` other rules. */
export function judgesOf({ element, fields, beside, mode = 'Official' }, timetable) {
  const activities = timetable.split(', ').map(activityOf);
  const file = fetFile(activities, [[element, fields], ...beside], mode);
  const verdictOn = (text) =>
    assessFile(text, activities).score.essential === 0 ? 'accepts' : 'refuses';
  return {
    fet: (seconds) => verdictOfFet(file, seconds),
    horarium: () => verdictOn(file),
    exported: () => verdictOn(exportOf(file)),
    fetOnExport: (seconds) => verdictOfFet(exportOf(file), seconds),
  };
}

/** A case as a row: what it shows, the timetable that breaks the rule, its twin, and other rules. */
export function casesOf(element, fields, ...rows) {
  return rows.map(([about, broken, kept, ...beside]) => ({
    element,
    fields,
    about,
    broken,
    kept,
    beside,
  }));
}
