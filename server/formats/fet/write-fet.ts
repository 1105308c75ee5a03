import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Rule } from '@/domain/rule';
import type { Sentence } from '@/domain/sentence';
import { chosenIn, EMPTY_TIMETABLE, type Timetable } from '@/domain/timetable';
import { Instance } from '@/server/solver/model/instance';
import { writeXml, type XmlTree } from '../xml/write-xml';
import { OFFICIAL_MODE } from './modes';
import { inOneWeek } from './one-week';
import { UNLIMITED_CAPACITY } from './read-instance';
import { writeSlot, type Writing } from './rule-fields';
import { writeRealRooms } from './virtual-rooms';
import { activityIdsOf, noteLosses, withPlainRules, writeTerm } from './write-instance';
import { writeRules } from './write-rules';

/** The oldest version that has nearly all of these rules; it rejects FET 7's spellings. */
const FORMAT_VERSION = '6.8.5';

/** FET chooses no professors, so the timetable's become the activities' own. */
function withChosenProfessors(problem: Problem, { placements }: Timetable): Problem {
  const chosen = new Map(placements.map((placement) => [placement.lessonId, chosenIn(placement)]));
  const lessons = problem.lessons.map((lesson) => {
    const professorIds = (lesson.needsProfessor && chosen.get(lesson.id)) || [];
    return {
      ...lesson,
      needsProfessor: false,
      fixedProfessorIds: [...new Set([...lesson.fixedProfessorIds, ...professorIds])],
    };
  });
  return { ...problem, lessons };
}

/** FET gives a room only where a rule asks for one, and wants its basic rule on rooms in every file. */
function withRoomRules(problem: Problem): Problem {
  const essential = (kind: string, scope: Rule['scope'], params = {}): Rule => ({
    id: kind,
    kind,
    scope,
    params,
    tier: 'essential',
    multiplier: 1,
    enabled: true,
    replacesGeneral: false,
    note: '',
  });
  const ids = problem.lessons.filter(({ needsRoom }) => needsRoom).map(({ id }) => id);
  const isCapacity = ({ kind, tier, enabled }: Rule): boolean =>
    kind === 'room-capacity' && tier === 'essential' && enabled;
  const hasCapacity = problem.rules.some(isCapacity);
  const rules = [
    ...(hasCapacity ? [] : [essential('room-capacity', { of: 'everyone', ids: 'all' })]),
    ...problem.rules,
    ...(ids.length > 0 && problem.rooms.length > 0
      ? [
          essential(
            'preferred-rooms',
            { of: 'lessons', ids },
            { rooms: problem.rooms.map(({ id }) => id) },
          ),
        ]
      : []),
  ];
  return {
    ...problem,
    rules,
    rooms: hasCapacity ? problem.rooms : problem.rooms.map((room) => ({ ...room, capacity: null })),
  };
}

function writeRooms(instance: Instance): XmlTree[] {
  const { rooms } = instance.problem;
  const buildings = [...groupBy(rooms, ({ building }) => building).keys()].filter(
    (name) => name !== '',
  );
  return [
    ['Buildings_List', buildings.map((name) => ['Building', [['Name', name]]])],
    [
      'Rooms_List',
      rooms.map(({ name, building, capacity, note }, room) => [
        'Room',
        [
          ['Name', name],
          ['Building', building],
          ['Capacity', Math.min(capacity ?? Infinity, UNLIMITED_CAPACITY)],
          ...writeRealRooms(instance, room),
          ['Comments', note],
        ],
      ]),
    ],
  ];
}

function writeLocks(
  timetable: Timetable,
  { instance, activityIds }: Writing,
): Record<'time' | 'space', XmlTree[]> {
  const placements = timetable.placements.filter(({ lessonId }) =>
    instance.lessonIndex.has(lessonId),
  );
  const lock = (element: string, lessonId: string, place: XmlTree[]): XmlTree[] => [
    [
      element,
      [
        ['Weight_Percentage', 100],
        ['Activity_Id', activityIds.get(lessonId) ?? 0],
        ...place,
        ['Permanently_Locked', false],
        ['Active', true],
        ['Comments', ''],
      ],
    ],
  ];
  return {
    time: placements.flatMap(({ lessonId, start }) =>
      start
        ? lock(
            'ConstraintActivityPreferredStartingTime',
            lessonId,
            writeSlot(start, 'Preferred_', instance),
          )
        : [],
    ),
    space: placements.flatMap(({ lessonId, roomId }) =>
      roomId
        ? lock('ConstraintActivityPreferredRoom', lessonId, [
            ['Room', instance.names.rooms.get(roomId) ?? ''],
          ])
        : [],
    ),
  };
}

/** With a timetable, every lesson that it places is locked. Adds to `losses` whatever the format cannot hold. */
export function writeFet(
  term: Problem,
  timetable: Timetable | undefined,
  losses: Sentence[],
): string {
  const placed = timetable ?? EMPTY_TIMETABLE;
  const staffed = withChosenProfessors(withPlainRules(term, losses), placed);
  const problem = withRoomRules(inOneWeek(staffed, placed, losses));
  const writing = { instance: new Instance(problem), activityIds: activityIdsOf(problem) };
  noteLosses(term, losses, {
    preferences: term.professors.some(({ preferences }) => preferences.length > 0),
    seats: !timetable && term.lessons.some(({ needsProfessor }) => needsProfessor),
    capacities: term.rooms.some(({ capacity }, room) => capacity !== problem.rooms[room].capacity),
  });
  const rules = writeRules('fet', writing, losses);
  const locks = writeLocks(placed, writing);
  return writeXml('fet', FORMAT_VERSION, [
    ['Mode', OFFICIAL_MODE],
    ...writeTerm('fet', problem, writing.activityIds),
    ...writeRooms(writing.instance),
    ['Time_Constraints_List', [...rules.time, ...locks.time]],
    ['Space_Constraints_List', [...rules.space, ...locks.space]],
  ]);
}
