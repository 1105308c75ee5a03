import { groupBy } from '@/domain/names';
import type { Engine } from '../engine/engine';
import { NONE } from '../model/instance';
import type { Freedom } from './freedom';

/** Parts with fewer lessons are searched together; a turn for each would cost more than it gains. */
const FEWEST_LESSONS = 30;

/** Lessons that a search works on together, and the recounted checks that they bear on. */
export interface Part {
  lessons: Int32Array;
  checks: Int32Array;
}

export function wholeOf({ instance, wiring }: Engine): Part {
  return {
    lessons: Int32Array.from(instance.lessons.keys()),
    checks: Int32Array.from(wiring.recounts.keys()),
  };
}

/** Disjoint sets of numbers. */
class Links {
  private readonly parent: Int32Array;

  constructor(count: number) {
    this.parent = Int32Array.from({ length: count }, (_, item) => item);
  }

  rootOf(item: number): number {
    const { parent } = this;
    let root = item;
    while (parent[root] !== root) root = parent[root] = parent[parent[root]];
    return root;
  }

  join(one: number, other: number): void {
    this.parent[this.rootOf(one)] = this.rootOf(other);
  }
}

function agendasOpenTo(lesson: number, engine: Engine, freedom: Freedom): number[] {
  const { instance, wiring, labUse } = engine;
  const seat = freedom.seatOf[lesson];
  return [
    ...wiring.standingAgendas[lesson],
    ...(seat === NONE ? [] : freedom.professors.values[seat]),
    ...freedom.rooms.values[lesson]
      .filter((room) => room !== NONE)
      .map((room) => instance.firstRoomOwner + room),
    ...(labUse.mayUseLab(lesson) ? wiring.labAgendas : []),
  ];
}

/**
 * Splits a term into parts with no people, rooms or rules in common. Each then keeps its own best,
 * where the whole would have to find them all in the same moment.
 */
export function partsOf(engine: Engine, freedom: Freedom): Part[] {
  const { instance, wiring } = engine;
  const firstAgenda = instance.lessons.length;
  const links = new Links(firstAgenda + wiring.agendaCount);
  for (const lesson of instance.lessons.keys()) {
    links.join(lesson, instance.lessonsOfClass[instance.classOf[lesson]][0]);
    for (const agenda of agendasOpenTo(lesson, engine, freedom))
      links.join(lesson, firstAgenda + agenda);
  }
  const anchors = wiring.recounts.map(({ check }) => {
    if (check.family === 'agenda') return firstAgenda + check.owner;
    for (const lesson of check.lessons) links.join(lesson, check.lessons[0]);
    return check.lessons.at(0) ?? 0;
  });
  const checksOf = groupBy(anchors.keys(), (check) => links.rootOf(anchors[check]));
  const separate = [...groupBy(instance.lessons.keys(), (lesson) => links.rootOf(lesson))]
    .map(([root, lessons]) => ({ lessons, checks: checksOf.get(root) ?? [] }))
    .sort((first, second) => first.lessons.length - second.lessons.length);

  const packed: typeof separate = [];
  for (const part of separate) {
    const small = (packed.at(-1)?.lessons.length ?? Infinity) < FEWEST_LESSONS && packed.pop();
    packed.push(
      small
        ? { lessons: small.lessons.concat(part.lessons), checks: small.checks.concat(part.checks) }
        : part,
    );
  }
  return packed.map(({ lessons, checks }) => ({
    lessons: Int32Array.from(lessons),
    checks: Int32Array.from(checks),
  }));
}
