import { isDeepStrictEqual } from 'node:util';
import type { Rule } from '@/domain/rule';
import { type Slot, slotKey, slotsOf } from '@/domain/week';
import type { Instance } from '@/server/solver/model/instance';
import type { XmlTree } from '../xml/write-xml';
import type { XmlNode } from '../xml/xml-node';
import { idsOf } from './read-activities';
import { type Declared, LEVEL_WORDS, wordFor } from './vocabulary';

export interface Reading {
  declared: Declared;
  /** The term without its rules. */
  instance: Instance;
}

export interface Writing {
  instance: Instance;
  activityIds: Map<string, number>;
}

/** How one parameter of a rule stands in an element. `write` gives undefined for a value that it cannot hold. */
export interface Field {
  read(rule: XmlNode, reading: Reading): unknown;
  write(value: unknown, writing: Writing, rule: Rule): XmlTree[] | undefined;
}

/** FET 7 shortened many names. Both spellings are read; the old, which comes first, is written. */
export function spellings(name: string): string[] {
  return [
    ...new Set([
      name,
      name.replace(/_Name$/, ''),
      `${name.replace(/_Name$/, '')}_Name`,
      name.replace(/^\w+_(Day|Hour)$/, '$1'),
    ]),
  ];
}

export function childrenNamed(node: XmlNode, name: string): XmlNode[] {
  return spellings(name).flatMap((spelling) => node.all(spelling));
}

export function childNamed(node: XmlNode, name: string): XmlNode {
  return childrenNamed(node, name).at(0) ?? node.one(name);
}

export function integer(name: string): Field {
  return { read: (rule) => rule.one(name).integer(), write: (value) => [[name, Number(value)]] };
}

export function flag(name: string, whenAbsent = false): Field {
  return {
    read: (rule) => rule.optional(name)?.boolean() ?? whenAbsent,
    write: (value) => [[name, value === true]],
  };
}

/** A parameter that this element always has one value of. */
export function always(value: unknown): Field {
  return {
    read: () => value,
    write: (given) => (isDeepStrictEqual(given, value) ? [] : undefined),
  };
}

/** A parameter that this element holds only when it is the same as another. */
export function sameAs(other: string, field: Field): Field {
  return {
    read: (rule, reading) => field.read(rule, reading),
    write: (value, _, { params }) => (isDeepStrictEqual(value, params[other]) ? [] : undefined),
  };
}

/** An element that stands for no parameter, but that FET wants to see. */
export function boilerplate(name: string, text: boolean): Field {
  return { read: () => undefined, write: () => [[name, text]] };
}

export const level: Field = {
  read: (rule) => rule.one('Preference').choice(LEVEL_WORDS),
  write: (value) => [['Preference', wordFor(LEVEL_WORDS, value)]],
};

function readSlot(node: XmlNode, prefix: string, { days, periods }: Declared): Slot {
  return {
    day: childNamed(node, `${prefix}Day`).locate((day) => days.idOf(day)),
    period: childNamed(node, `${prefix}Hour`).locate((period) => periods.idOf(period)),
  };
}

export function writeSlot(slot: Slot, prefix: string, instance: Instance): XmlTree[] {
  const number = instance.slotNumber(slot);
  const { days, periods } = instance.problem.week;
  return [
    [`${prefix}Day`, days[instance.dayOf[number]].name],
    [`${prefix}Hour`, periods[instance.periodOf[number]].name],
  ];
}

export function slots(name: string, prefix = ''): Field {
  return {
    read: (rule, { declared }) => [
      ...new Map(
        rule
          .all(name)
          .map((node) => readSlot(node, prefix, declared))
          .map((slot) => [slotKey(slot), slot]),
      ).values(),
    ],
    write: (value, { instance }) => {
      const listed = (value as Slot[]).map((slot): XmlTree => [
        name,
        writeSlot(slot, prefix, instance),
      ]);
      return [[`Number_of_${name}s`, listed.length], ...listed];
    },
  };
}

/** One start. An element may give only its day or only its period. */
export const oneStart: Field = {
  read: (rule, { declared, instance }) => {
    const given = (name: string, list: Declared['days']): string | undefined =>
      childrenNamed(rule, name)
        .at(0)
        ?.locate((text) => list.idOf(text));
    const [day, period] = [
      given('Preferred_Day', declared.days),
      given('Preferred_Hour', declared.periods),
    ];
    return instance.slots.filter(
      (slot) => slot.day === (day ?? slot.day) && slot.period === (period ?? slot.period),
    );
  },
  write: (value, { instance }) =>
    (value as Slot[]).length === 1
      ? [...writeSlot((value as Slot[])[0], 'Preferred_', instance), ['Permanently_Locked', true]]
      : undefined,
};

/** The same periods of every day, from one up to another; an empty end is the end of the day. */
export const interval: Field = {
  read: (rule, { declared, instance }) => {
    const { week } = instance.problem;
    const positionOf = (node: XmlNode): number =>
      node.text === ''
        ? week.periods.length
        : node.locate((name) =>
            week.periods.findIndex(({ id }) => id === declared.periods.idOf(name)),
          );
    return slotsOf({
      ...week,
      periods: week.periods.slice(
        positionOf(rule.one('Interval_Start_Hour')),
        positionOf(rule.one('Interval_End_Hour')),
      ),
    });
  },
  write: (value, { instance }) => {
    const { periods } = instance.problem.week;
    const positions = (value as Slot[]).map((slot) => instance.periodOf[instance.slotNumber(slot)]);
    const [first, end] = [Math.min(...positions), Math.max(...positions) + 1];
    if (positions.length !== (end - first) * instance.dayCount) return undefined;
    return [
      ['Interval_Start_Hour', periods[first].name],
      ['Interval_End_Hour', periods.at(end)?.name ?? ''],
    ];
  },
};

export function oneOf(collection: 'tags' | 'rooms', name: string): Field {
  return {
    read: (rule, { declared }) => idsOf([childNamed(rule, name)], declared[collection]),
    write: (value, { instance }) =>
      (value as string[]).length === 1
        ? [[name, instance.names[collection].get((value as string[])[0]) ?? '']]
        : undefined,
  };
}

/** FET refuses a tag that no activity has, and a list of one. */
export const tagList: Field = {
  read: (rule, { declared }) => idsOf(rule.all('Activity_Tag'), declared.tags),
  write: (value, { instance }) => {
    const used = (value as string[]).filter((id) =>
      instance.lessons.some(({ tagIds }) => tagIds.includes(id)),
    );
    const listed = used.map((id): XmlTree => ['Activity_Tag', instance.names.tags.get(id) ?? '']);
    return used.length < 2 ? undefined : [['Number_of_Activity_Tags', used.length], ...listed];
  },
};

export const roomList: Field = {
  read: (rule, { declared }) => idsOf(rule.all('Preferred_Room'), declared.rooms),
  write: (value, { instance }) => [
    ['Number_of_Preferred_Rooms', (value as string[]).length],
    ...(value as string[]).map((id): XmlTree => [
      'Preferred_Room',
      instance.names.rooms.get(id) ?? '',
    ]),
  ],
};
