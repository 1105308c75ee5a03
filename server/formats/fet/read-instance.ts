import { parseShape } from '@/domain/parse-shape';
import { checkIntegrity } from '@/domain/integrity';
import {
  type Problem,
  PROBLEM_VERSION,
  problemSchema,
  type Room,
  type Subject,
} from '@/domain/problem';
import { COST_PARTS, DEFAULT_WEIGHTS, type Weights } from '@/domain/score';
import type { Timetable } from '@/domain/timetable';
import type { Unhonoured } from '@/domain/unhonoured';
import { Instance } from '@/server/solver/model/instance';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import type { NameList } from '../name-list';
import type { XmlNode } from '../xml/xml-node';
import { loosenedForMode, modeOf, OFFICIAL_MODE } from './modes';
import { readActivities } from './read-activities';
import { separateLocks } from './read-locks';
import { readProfessors, readStudentSets } from './read-people';
import { readRules } from './read-rules';
import { declare, readWeek } from './read-week';
import { readVirtualRooms } from './virtual-rooms';
import { Declared, type Dialect, WEIGHT_ELEMENTS } from './vocabulary';

/** FET's way of saying that a room has no limit. */
export const UNLIMITED_CAPACITY = 30_000;

function dialectOf(root: XmlNode): Dialect {
  const hasTiers = root
    .optional('Time_Constraints_List')
    ?.children.some((rule) => rule.optional('Group'));
  return hasTiers || root.optional('Generation_Settings') ? 'm-fet' : 'fet';
}

function readNamed(nodes: XmlNode[], list: NameList): Subject[] {
  return nodes.map((node) => ({
    ...declare(node.one('Name'), list),
    code: node.textOf('Code'),
    note: node.textOf('Comments'),
  }));
}

function readRooms(nodes: XmlNode[], declared: Declared): Room[] {
  return nodes.map((node) => {
    const named = declare(node.one('Name'), declared.rooms);
    const capacity = node.optional('Capacity')?.integer() ?? UNLIMITED_CAPACITY;
    return {
      ...named,
      capacity: capacity === UNLIMITED_CAPACITY ? null : capacity,
      building: node.textOf('Building'),
      laboratory: false,
      features: [],
      note: node.textOf('Comments'),
    };
  });
}

function readWeights(settings: XmlNode | undefined): Weights {
  const weights = { ...DEFAULT_WEIGHTS };
  for (const part of COST_PARTS)
    weights[part] = settings?.optional(WEIGHT_ELEMENTS[part])?.number() ?? weights[part];
  return weights;
}

/** Reads FET, or m-FET's dialect of it. Neither gives a term a name, so the caller does. */
export function readFetInstance(
  root: XmlNode,
  name: string,
): { problem: Problem; timetable?: Timetable } {
  const dialect = dialectOf(root);
  const declared = new Declared();
  const mode = modeOf(root);
  const unhonoured: Unhonoured[] =
    mode === OFFICIAL_MODE ? [] : [{ what: 'mode', name: mode, count: 1 }];
  const roomNodes = root.optional('Rooms_List')?.all('Room') ?? [];
  const bare = parseShape(problemSchema, {
    version: PROBLEM_VERSION,
    name,
    institution: root.textOf('Institution_Name'),
    note: root.textOf('Comments'),
    weights: readWeights(root.optional('Generation_Settings')),
    week: readWeek(root, declared),
    subjects: readNamed(root.one('Subjects_List').all('Subject'), declared.subjects),
    tags: readNamed(root.optional('Activity_Tags_List')?.all('Activity_Tag') ?? [], declared.tags),
    professors: readProfessors(root, declared),
    studentSets: readStudentSets(root, declared),
    rooms: readRooms(roomNodes, declared),
    ...readActivities(root, dialect, declared),
  });
  checkIntegrity(bare);
  const reading = { declared, instance: new Instance(bare) };
  const virtualRooms = readVirtualRooms(roomNodes, reading, unhonoured);
  const read = readRules(root, dialect, reading, unhonoured);
  const { kept, timetable } = dialect === 'fet' ? separateLocks(bare, read) : { kept: read };
  const naming = kept.filter(({ node, rule }) => rule.enabled && node.all('Real_Room').length > 0);
  if (naming.length > 0) unhonoured.push({ what: 'real-rooms', name: '', count: naming.length });
  const rules = [
    ...loosenedForMode(
      root,
      kept.map(({ rule }) => rule),
    ),
    ...virtualRooms,
  ];
  const isOfUse = ({ kind }: Problem['rules'][number]): boolean =>
    kind !== 'room-capacity' || bare.rooms.length > 0;
  return {
    problem: parseProblem({ ...bare, rules: rules.filter(isOfUse), unhonoured }),
    timetable,
  };
}
