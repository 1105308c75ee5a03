import { isBetter, type Score } from '@/domain/score';
import { scoreFromSums } from '../assess';
import { PENALTY } from '../engine/sums';
import { NONE } from '../instance';
import type { Desk } from './desk';

// The edits that a person makes. Each changes the desk's engine and returns the lessons that it changed.

/** Lessons that must start together go together. Empty if they do not all fit there. */
export function moveLesson(
  { engine, freedom, instance }: Desk,
  lesson: number,
  start: number,
): number[] {
  const tied = [...freedom.tied[lesson]];
  if (start !== NONE && !tied.every((member) => instance.fits(member, start))) return [];
  for (const member of tied) engine.setStart(member, start);
  return tied;
}

/** After a move that breaks an essential rule, gives the lesson the best room that mends some of it. */
export function findRoom({ engine, freedom, instance, assessment }: Desk, lesson: number): void {
  const scoreNow = (): Score => {
    const sums = engine.settled();
    return scoreFromSums(instance, sums, sums[PENALTY], false);
  };
  const own = { room: engine.state.room[lesson], score: scoreNow() };
  if (own.room === NONE || own.score.essential <= assessment.score.essential) return;
  let best = own;
  for (const room of freedom.rooms.values[lesson]) {
    if (room === NONE) continue;
    engine.setRoom(lesson, room);
    const score = scoreNow();
    if (score.essential < own.score.essential && (best === own || isBetter(score, best.score)))
      best = { room, score };
  }
  engine.setRoom(lesson, best.room);
}

/** After a move from `origin`, sends what is in the way there; or to the tray, if it came from the tray. */
export function displace(desk: Desk, moved: number[], origin: number): number[] {
  const { engine, instance } = desk;
  const target = engine.state.start[moved[0]];
  const obstacles = new Set(
    moved.flatMap((lesson) => desk.inTheWayOf(lesson)).filter((lesson) => !moved.includes(lesson)),
  );
  const places = [...obstacles].map((lesson) => {
    // Short lessons under a long one keep their order.
    const start =
      origin === NONE ? NONE : origin + Math.max(0, engine.state.start[lesson] - target);
    return { lesson, start };
  });
  const displaced = places.map(({ lesson, start }) =>
    desk.pins[lesson].includes('start') || start >= instance.slotCount
      ? []
      : moveLesson(desk, lesson, start),
  );
  return displaced.some((lessons) => lessons.length === 0) ? [] : displaced.flat();
}

/** A class with one professor changes hands whole. */
export function seatOf({ instance }: Desk, lesson: number): number[] {
  return instance.seats.find((seat) => seat.includes(lesson)) ?? [];
}

export function giveSeat({ engine }: Desk, seat: number[], professor: number): number[] {
  for (const lesson of seat) engine.setProfessor(lesson, professor);
  return seat;
}
