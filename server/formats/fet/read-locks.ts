import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Rule } from '@/domain/rule';
import type { Placement, Timetable } from '@/domain/timetable';
import type { Slot } from '@/domain/week';
import { compile } from '@/server/solver/scoring/compile';
import { lookUp } from '@/server/solver/model/instance';
import type { ReadRule } from './read-rules';

function locksOf(rules: ReadRule[], element: string): Map<string, ReadRule[]> {
  const isLock = ({ node, rule }: ReadRule): boolean =>
    node.name === element &&
    rule.enabled &&
    rule.tier === 'essential' &&
    ((rule.params.slots ?? rule.params.rooms) as unknown[]).length === 1;
  return groupBy(rules.filter(isLock), ({ rule }) => rule.scope.ids[0]);
}

/** The room locks that take a lesson out of an essential home room, which only a rule can do. */
function overridingLocks(
  term: Problem,
  read: ReadRule[],
  locks: Map<string, ReadRule[]>,
): ReadRule[] {
  const homes = read
    .map(({ rule }) => rule)
    .filter(({ kind, tier }) => kind === 'home-rooms' && tier === 'essential');
  if (homes.length === 0) return [];
  const { instance, rules } = compile({ ...term, rules: homes });
  return rules
    .flatMap(({ checks }) => checks)
    .flatMap((check) =>
      check.family === 'room'
        ? (locks.get(instance.lessons[check.lesson].id) ?? []).filter(({ rule }) =>
            lookUp(instance.roomIndex, rule.params.rooms as string[]).some(
              (room) => check.count(room) > 0,
            ),
          )
        : [],
    );
}

/**
 * A file in which every activity is locked is a timetable: its locks become pins, and only the
 * permanent ones stay as rules too. In any other file they are all rules, which every run keeps.
 */
export function separateLocks(
  term: Problem,
  read: ReadRule[],
): { kept: ReadRule[]; timetable?: Timetable } {
  const [times, rooms] = [
    locksOf(read, 'ConstraintActivityPreferredStartingTime'),
    locksOf(read, 'ConstraintActivityPreferredRoom'),
  ];
  const active = term.lessons.filter((lesson) => lesson.active);
  if (active.length === 0 || !active.every(({ id }) => times.has(id))) return { kept: read };

  const overriding = new Set(overridingLocks(term, read, rooms));
  const isPermanent = (lock: ReadRule): boolean =>
    overriding.has(lock) || (lock.node.optional('Permanently_Locked')?.boolean() ?? false);
  const used = new Set<ReadRule>();
  const take = (locks: ReadRule[] = []): Rule['params'] | undefined => {
    const lock = locks.findLast((candidate) => !isPermanent(candidate));
    if (lock) used.add(lock);
    return (lock ?? locks.at(0))?.rule.params;
  };
  const placements = active.map(({ id }): Placement => {
    const [start] = take(times.get(id))?.slots as Slot[];
    const roomId = (take(rooms.get(id))?.rooms as string[] | undefined)?.[0] ?? null;
    return {
      lessonId: id,
      start,
      professorId: null,
      roomId,
      lab: false,
      pinned: roomId === null ? ['start'] : ['start', 'room'],
    };
  });
  return {
    kept: read.filter((entry) => !used.has(entry)),
    timetable: { placements },
  };
}
