import { groupBy } from '@/domain/names';
import { COST_TOLERANCE } from '@/domain/score';
import { ESSENTIAL } from '../compile';
import { NONE } from '../instance';
import type { Desk } from './desk';

// The edits that a person makes. Each changes the desk's engine and returns the lessons that it changed.

/** For each of some lessons, the start that it is to have. */
export type Targets = Map<number, number>;

/** Lessons that must start together go together. Empty, with nothing changed, unless all of them fit. */
function setStarts({ engine, freedom, instance }: Desk, targets: Targets): number[] {
  const all = new Map(
    [...targets].flatMap(([lesson, start]) =>
      Array.from(freedom.tied[lesson], (member) => [member, start] as const),
    ),
  );
  for (const [lesson, start] of all)
    if (start !== NONE && (start >= instance.slotCount || !instance.fits(lesson, start))) return [];
  for (const [lesson, start] of all) engine.setStart(lesson, start);
  return [...all.keys()];
}

function lacksRoom({ engine, instance, bench }: Desk, lesson: number): boolean {
  const { start, room, inLab } = engine.state;
  if (start[lesson] === NONE) return false;
  if (room[lesson] === NONE) return instance.lessons[lesson].needsRoom;
  const isUnsuited = inLab[lesson] === 1 && !instance.problem.rooms[room[lesson]].laboratory;
  return isUnsuited || !bench.isRoomFree(lesson, room[lesson]);
}

/** Gives these lessons the best room that is free for them all, if it is better than what they have. */
function takeFreeRoom({ engine, freedom, bench }: Desk, lessons: number[]): void {
  const standing = (): { faults: number; cost: number } => ({
    faults: engine.settled()[ESSENTIAL],
    cost: engine.priced(bench.prices),
  });
  const own = lessons.map((lesson) => engine.state.room[lesson]);
  const free = freedom.rooms.values[lessons[0]].filter(
    (room) =>
      room !== NONE &&
      lessons.every(
        (lesson) => freedom.rooms.allows(lesson, room) && bench.isRoomFree(lesson, room),
      ),
  );
  if (free.length === 0) return;
  // Having no room costs nothing, but any free one is better.
  let best = { rooms: own, ...(own.includes(NONE) ? { faults: Infinity, cost: 0 } : standing()) };
  for (const room of free) {
    for (const lesson of lessons) engine.setRoom(lesson, room);
    const { faults, cost } = standing();
    if (faults < best.faults || (faults === best.faults && cost < best.cost - COST_TOLERANCE))
      best = { rooms: lessons.map(() => room), faults, cost };
  }
  lessons.forEach((lesson, position) => engine.setRoom(lesson, best.rooms[position]));
}

/** Those whose room is taken, closed or missing get a free one: the same for a class's lessons, if there is one. */
export function findRooms(desk: Desk, lessons: number[]): number[] {
  const { instance, engine } = desk;
  if (!lessons.some((lesson) => lacksRoom(desk, lesson))) return lessons;
  const placed = lessons.filter((lesson) => engine.state.start[lesson] !== NONE);
  for (const members of groupBy(placed, (lesson) => instance.classOf[lesson]).values()) {
    if (members.length > 1 && members.some((lesson) => lacksRoom(desk, lesson)))
      takeFreeRoom(desk, members);
    for (const lesson of members) if (lacksRoom(desk, lesson)) takeFreeRoom(desk, [lesson]);
  }
  return lessons;
}

export function moveLessons(desk: Desk, targets: Targets): number[] {
  return findRooms(desk, setStarts(desk, targets));
}

/**
 * Moves lessons, and sends what is in their way to where they came from: to the tray, if they came
 * from the tray. Returns what was sent away; if that is nothing, the engine must be undone.
 */
export function swapLessons(desk: Desk, targets: Targets): { moved: number[]; sent: number[] } {
  const { engine, instance, freedom, pins } = desk;
  const { start } = engine.state;
  const origins = new Map([...targets.keys()].map((lesson) => [lesson, start[lesson]]));
  const moved = setStarts(desk, targets);
  const sent: number[] = [];
  if (moved.length === 0) return { moved, sent };
  // Whoever merely has the room is sent away only if no other room is free.
  for (const among of ['people', 'all'] as const) {
    const places: Targets = new Map();
    for (const [lesson, origin] of origins)
      for (const member of freedom.tied[lesson])
        for (const other of desk.inTheWayOf(member, among)) {
          if (moved.includes(other) || sent.includes(other)) continue;
          // Short lessons under a long one keep their order.
          const place = origin + Math.max(0, start[other] - start[lesson]);
          places.set(instance.leadOf[other], origin === NONE ? NONE : place);
        }
    const isHeld = [...places.keys()].some((other) => pins[other].includes('start'));
    const some = isHeld ? [] : setStarts(desk, places);
    if (some.length === 0 && places.size > 0) return { moved, sent: [] };
    sent.push(...some);
    findRooms(desk, [...moved, ...sent]);
  }
  return { moved, sent };
}

/** The lessons that change hands with this one: for its first chosen professor, or for a later share. */
export function seatOf({ instance }: Desk, lesson: number, share = 0): number[] {
  const member = share === 0 ? lesson : instance.companions.get(lesson)?.at(share - 1);
  return instance.seats.find((seat) => seat.includes(member ?? NONE)) ?? [];
}

/** The active professors who do not already teach these lessons in another capacity. */
export function candidatesFor({ instance, engine }: Desk, seat: number[]): number[] {
  const teaching = seat.flatMap((lesson) => {
    const lead = instance.leadOf[lesson];
    const others = [lead, ...(instance.companions.get(lead) ?? [])].filter((one) => one !== lesson);
    return [...instance.fixedProfessors[lead], ...others.map((one) => engine.state.professor[one])];
  });
  return seat.length === 0
    ? []
    : instance.activeProfessors.filter((professor) => !teaching.includes(professor));
}

/** A professor who wants the laboratory for the subject gets a free one. */
export function giveSeat(desk: Desk, seat: number[], professor: number): number[] {
  const { engine } = desk;
  const { inLab } = engine.state;
  const outside = seat.filter((lesson) => inLab[lesson] === 0);
  for (const lesson of seat) engine.setProfessor(lesson, professor);
  findRooms(
    desk,
    outside.filter((lesson) => inLab[lesson] === 1),
  );
  return seat;
}

export function giveRoom({ engine }: Desk, lessons: number[], room: number): number[] {
  for (const lesson of lessons) engine.setRoom(lesson, room);
  return lessons;
}
