import { groupBy } from '@/domain/names';
import { COST_TOLERANCE } from '@/domain/score';
import { ESSENTIAL } from '../scoring/compile';
import { NONE } from '../model/instance';
import type { DraftScorer } from './draft-scorer';

// The edits that a person makes. Each changes the scorer's engine and returns the lessons that it changed.

/** For each of some lessons, the start that it is to have. */
export type Targets = Map<number, number>;

/** Lessons that must start together go together. Empty, with nothing changed, unless all of them fit. */
function setStarts({ engine, freedom, instance }: DraftScorer, targets: Targets): number[] {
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

function lacksRoom({ engine, instance, context }: DraftScorer, lesson: number): boolean {
  const { start, room, inLab } = engine.state;
  if (start[lesson] === NONE) return false;
  if (room[lesson] === NONE) return instance.lessons[lesson].needsRoom;
  const isUnsuited = inLab[lesson] === 1 && !instance.problem.rooms[room[lesson]].laboratory;
  return isUnsuited || !context.isRoomFree(lesson, room[lesson]);
}

/** Gives these lessons the best room that is free for them all, if it is better than what they have. */
function takeFreeRoom({ engine, freedom, context }: DraftScorer, lessons: number[]): void {
  const standing = (): { faults: number; cost: number } => ({
    faults: engine.settled()[ESSENTIAL],
    cost: engine.priced(context.prices),
  });
  const own = lessons.map((lesson) => engine.state.room[lesson]);
  const free = freedom.rooms.values[lessons[0]].filter(
    (room) =>
      room !== NONE &&
      lessons.every(
        (lesson) => freedom.rooms.allows(lesson, room) && context.isRoomFree(lesson, room),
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
export function findRooms(scorer: DraftScorer, lessons: number[]): number[] {
  const { instance, engine } = scorer;
  if (!lessons.some((lesson) => lacksRoom(scorer, lesson))) return lessons;
  const placed = lessons.filter((lesson) => engine.state.start[lesson] !== NONE);
  for (const members of groupBy(placed, (lesson) => instance.classOf[lesson]).values()) {
    if (members.length > 1 && members.some((lesson) => lacksRoom(scorer, lesson)))
      takeFreeRoom(scorer, members);
    for (const lesson of members) if (lacksRoom(scorer, lesson)) takeFreeRoom(scorer, [lesson]);
  }
  return lessons;
}

export function moveLessons(scorer: DraftScorer, targets: Targets): number[] {
  return findRooms(scorer, setStarts(scorer, targets));
}

/**
 * Moves lessons, and sends what is in their way to where they came from: to the tray, if they came
 * from the tray. Returns what was sent away; if that is nothing, the engine must be undone.
 */
export function swapLessons(
  scorer: DraftScorer,
  targets: Targets,
): { moved: number[]; sent: number[] } {
  const { engine, instance, freedom, pins } = scorer;
  const { start } = engine.state;
  const origins = new Map([...targets.keys()].map((lesson) => [lesson, start[lesson]]));
  const moved = setStarts(scorer, targets);
  const sent: number[] = [];
  if (moved.length === 0) return { moved, sent };
  // Whoever merely has the room is sent away only if no other room is free.
  for (const among of ['people', 'all'] as const) {
    const places: Targets = new Map();
    for (const [lesson, origin] of origins)
      for (const member of freedom.tied[lesson])
        for (const other of scorer.inTheWayOf(member, among)) {
          if (moved.includes(other) || sent.includes(other)) continue;
          // Short lessons under a long one keep their order.
          const place = origin + Math.max(0, start[other] - start[lesson]);
          places.set(instance.leadOf[other], origin === NONE ? NONE : place);
        }
    const isHeld = [...places.keys()].some((other) => pins[other].includes('start'));
    const some = isHeld ? [] : setStarts(scorer, places);
    if (some.length === 0 && places.size > 0) return { moved, sent: [] };
    sent.push(...some);
    findRooms(scorer, [...moved, ...sent]);
  }
  return { moved, sent };
}

/** The lessons that change hands with this one: for its first chosen professor, or for a later share. */
export function seatOf({ instance }: DraftScorer, lesson: number, share = 0): number[] {
  const member = share === 0 ? lesson : instance.companions.get(lesson)?.at(share - 1);
  return instance.seats.find((seat) => seat.includes(member ?? NONE)) ?? [];
}

/** The active professors who do not already teach these lessons in another capacity. */
export function candidatesFor({ instance, engine }: DraftScorer, seat: number[]): number[] {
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
export function giveSeat(scorer: DraftScorer, seat: number[], professor: number): number[] {
  const { engine } = scorer;
  const { inLab } = engine.state;
  const outside = seat.filter((lesson) => inLab[lesson] === 0);
  for (const lesson of seat) engine.setProfessor(lesson, professor);
  findRooms(
    scorer,
    outside.filter((lesson) => inLab[lesson] === 1),
  );
  return seat;
}

export function giveRoom({ engine }: DraftScorer, lessons: number[], room: number): number[] {
  for (const lesson of lessons) engine.setRoom(lesson, room);
  return lessons;
}
