import { groupBy } from '@/domain/names';
import type { Pin, Timetable } from '@/domain/timetable';
import { pinsOf, toAssignment } from '../model/assignment';
import { NONE } from '../model/instance';
import type { Prices } from './prices';

/** What pins and the essential rules on single placements leave open. A list may be empty. */
export interface Choices {
  /** By lesson. */
  starts: number[][];
  rooms: number[][];
  /** By seat. */
  professors: number[][];
}

export function choicesOf(prices: Prices, from: Timetable): Choices {
  const { instance } = prices;
  const given = toAssignment(instance, from);
  const pins = pinsOf(instance, from);
  const keepsPin = (pin: Pin, lesson: number, value: number): boolean =>
    !pins[lesson].includes(pin) || [NONE, value].includes(given[pin][lesson]);
  const vetoes = groupBy(
    prices.agendas.filter(({ check, price }) => price === Infinity && 'rulesOut' in check),
    ({ check }) => check.owner,
  );
  const starts = instance.lessons.map((_, lesson) =>
    [...instance.slots.keys()].filter(
      (start) =>
        instance.fits(lesson, start) &&
        keepsPin('start', lesson, start) &&
        prices.ofStart(lesson, start) < Infinity,
    ),
  );
  const mayTeach = (professor: number, lesson: number): boolean =>
    keepsPin('professor', lesson, professor) &&
    starts[lesson].some((start) => prices.ofCover(professor, lesson, start) < Infinity) &&
    !instance.fixedProfessors[lesson].includes(professor) &&
    !vetoes.get(professor)?.some(({ check }) => check.rulesOut?.(lesson));
  const roomsOffered = (lesson: number): number[] => {
    if (instance.lessons[lesson].needsRoom)
      return [...instance.problem.rooms.keys()].filter((room) => keepsPin('room', lesson, room));
    // Where a room is optional, having none can be pinned too.
    if (pins[lesson].includes('room')) return [given.room[lesson]];
    return [NONE, ...[...prices.askedRooms[lesson]].sort((first, second) => first - second)];
  };
  return {
    starts,
    rooms: instance.lessons.map((_, lesson) =>
      roomsOffered(lesson).filter((room) => prices.rooms[lesson][room + 1] < Infinity),
    ),
    professors: instance.seats.map((seat) =>
      instance.activeProfessors.filter((professor) =>
        seat.every((lesson) => mayTeach(professor, lesson)),
      ),
    ),
  };
}
