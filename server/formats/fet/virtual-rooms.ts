import { groupBy } from '@/domain/names';
import { type Rule, ruleSchema } from '@/domain/rule';
import type { Unhonoured } from '@/domain/unhonoured';
import type { Instance } from '@/server/solver/model/instance';
import { ownersIn } from '@/server/solver/rules/scope';
import { essentialRoomSets, isVirtual } from '@/server/solver/rules/virtual-rooms';
import type { XmlTree } from '../xml/write-xml';
import type { XmlNode } from '../xml/xml-node';
import { idsOf } from './read-activities';
import type { Reading } from './rule-fields';

/** FET refuses a virtual room of fewer. */
const FEWEST_SETS = 2;

/** A rule for each different set of real rooms of each virtual room. One that lists none is added to `unhonoured`. */
export function readVirtualRooms(
  nodes: XmlNode[],
  { declared, instance }: Reading,
  unhonoured: Unhonoured[],
): Rule[] {
  return nodes.flatMap((node, room) => {
    if (!node.optional('Virtual')?.boolean()) return [];
    const { id, name } = instance.problem.rooms[room];
    const sets = node
      .all('Set_of_Real_Rooms')
      .map((set) => idsOf(set.all('Real_Room'), declared.rooms))
      .filter(({ length }) => length > 0);
    if (sets.length === 0) unhonoured.push({ what: 'virtual-room', name, count: 1 });
    return [...groupBy(sets, (set) => set.toSorted().join()).values()].map((alike, position) =>
      ruleSchema.parse({
        id: `virtual-${room + 1}.${position + 1}`,
        kind: 'virtual-room',
        scope: { of: 'rooms', ids: [id] },
        params: { count: alike.length, rooms: alike[0] },
        tier: 'essential',
      }),
    );
  });
}

/** None, unless FET can take the room as a virtual one. */
function writableSets(instance: Instance, room: number): number[][] {
  const sets = instance.remember(essentialRoomSets)[room];
  return isVirtual(instance, instance.firstRoomOwner + room) && sets.length >= FEWEST_SETS
    ? sets
    : [];
}

/** Whether the list of rooms says all of this rule. */
export function isWrittenWithRooms(instance: Instance, rule: Rule): boolean {
  return (
    rule.kind === 'virtual-room' &&
    rule.enabled &&
    rule.tier === 'essential' &&
    ownersIn(instance, rule.scope).every(
      (owner) => writableSets(instance, owner - instance.firstRoomOwner).length > 0,
    )
  );
}

/** What a virtual room's element has beyond an ordinary one's. */
export function writeRealRooms(instance: Instance, room: number): XmlTree[] {
  const sets = writableSets(instance, room);
  if (sets.length === 0) return [];
  return [
    ['Virtual', true],
    ['Number_of_Sets_of_Real_Rooms', sets.length],
    ...sets.map((set): XmlTree => [
      'Set_of_Real_Rooms',
      [
        ['Number_of_Real_Rooms', set.length],
        ...set.map((real): XmlTree => ['Real_Room', instance.problem.rooms[real].name]),
      ],
    ]),
  ];
}
