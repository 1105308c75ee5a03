import type { Pin } from '@/domain/timetable';
import type { Assignment } from '../model/assignment';
import type { AgendaCheck } from '../scoring/checks';
import { ESSENTIAL, type Model } from '../scoring/compile';
import { emptyLists } from '../engine/lists';
import type { Wiring } from '../engine/wiring';
import { NONE } from '../model/instance';
import { classPatterns } from './class-patterns';

/** For each variable, the values that the search may give it. */
export class Domains {
  readonly values: Int32Array[];
  /** The variables with more than one value. */
  readonly open: Int32Array;
  private readonly allowed: Uint8Array;

  constructor(
    values: number[][],
    private readonly width: number,
  ) {
    // Thousands of lessons may share the list of all rooms.
    const packed = new Map([...new Set(values)].map((list) => [list, Int32Array.from(list)]));
    this.values = values.map((list) => packed.get(list) ?? Int32Array.from(list));
    this.open = Int32Array.from(
      [...values.keys()].filter((variable) => values[variable].length > 1),
    );
    this.allowed = new Uint8Array(values.length * (width + 1));
    values.forEach((list, variable) => {
      for (const value of list) this.allowed[variable * (width + 1) + value + 1] = 1;
    });
  }

  allows(variable: number, value: number): boolean {
    return (
      value >= NONE &&
      value < this.width &&
      this.allowed[variable * (this.width + 1) + value + 1] === 1
    );
  }
}

/** The values that break the fewest essential rules by themselves: usually none. */
function leastHarmful(values: number[], harmOf: (value: number) => number): number[] {
  if (values.every((value) => harmOf(value) === 0)) return values;
  const harms = values.map(harmOf);
  const least = Math.min(...harms);
  return values.filter((_, position) => harms[position] === least);
}

function tiedLessons({ instance, rules }: Model): number[][] {
  const groups = Array.from(instance.leadOf, (lead) => [
    lead,
    ...(instance.companions.get(lead) ?? []),
  ]);
  for (const check of rules.flatMap(({ tier, checks }) => (tier === ESSENTIAL ? checks : []))) {
    if (check.family !== 'relation' || !check.tiesStarts) continue;
    const merged = [...new Set(check.lessons.flatMap((lesson) => groups[lesson]))];
    for (const lesson of merged) groups[lesson] = merged;
  }
  return groups;
}

/** A lesson that needs no room gets one only where some rule asks for it. */
function askedRooms({ instance, rules }: Model): Set<number>[] {
  const asked = instance.lessons.map(() => new Set<number>());
  for (const check of rules.flatMap(({ checks }) => checks)) {
    if (check.family !== 'room' && check.family !== 'relation') continue;
    for (const room of check.asksRooms ?? [])
      asked[check.family === 'relation' ? check.lessons[0] : check.lesson].add(room);
  }
  return asked;
}

/** The essential violations of a lesson at a start, in the least closed of these rooms. */
function closureHarm(wiring: Wiring, lesson: number, start: number, rooms: Int32Array): number {
  const { slotCount, firstRoomOwner, duration } = wiring.instance;
  let least = Infinity;
  for (const room of rooms) {
    if (room === NONE || least === 0) return 0;
    let harm = 0;
    for (let slot = start; slot < start + duration[lesson]; slot++)
      harm += wiring.slotCosts.essentialAt((firstRoomOwner + room) * slotCount + slot);
    least = Math.min(least, harm);
  }
  return rooms.length === 0 ? 0 : least;
}

/** What the search may change, once pins have had their say; and, given the wiring, the essential rules on single lessons. */
export class Freedom {
  /** For each lesson, those that move with it, itself included. */
  readonly tied: Int32Array[];
  readonly starts: Domains;
  /** By class: see `classPatterns`. The thesis's methods have none. */
  readonly patterns: Int32Array[];
  readonly rooms: Domains;
  /** By seat: the lessons that change hands together. */
  readonly seats: Int32Array[];
  readonly professors: Domains;
  readonly seatOf: Int32Array;

  constructor(
    model: Model,
    wiring: Wiring | undefined,
    private readonly given: Assignment,
    readonly pins: Pin[][],
  ) {
    const { instance } = model;
    const { slotCount, problem } = instance;
    const roomCount = problem.rooms.length;
    const asked = askedRooms(model);
    const allRooms = [...problem.rooms.keys()];
    this.rooms = new Domains(
      instance.lessons.map(({ needsRoom }, lesson) => {
        // Where a room is optional, having none can be pinned too.
        if (!needsRoom && pins[lesson].includes('room')) return [given.room[lesson]];
        const offered = needsRoom ? allRooms : [NONE, ...asked[lesson]];
        return (
          this.pinned('room', [lesson]) ??
          leastHarmful(
            offered,
            (room) => wiring?.roomCosts.essentialAt(wiring.roomEntry(lesson, room)) ?? 0,
          )
        );
      }),
      roomCount,
    );

    const binding = wiring ? model : { ...model, rules: [] };
    const tied = tiedLessons(binding).flatMap((group, lesson) => {
      // Lessons pinned apart cannot move as one.
      const pinnedStarts = new Set(group.flatMap((member) => this.pinned('start', [member]) ?? []));
      const fitsAll = [...pinnedStarts].every((start) =>
        group.every((member) => instance.fits(member, start)),
      );
      return [pinnedStarts.size > 1 || !fitsAll ? [lesson] : group];
    });
    this.tied = tied.map((group) => Int32Array.from(group));
    this.starts = new Domains(
      tied.map((group) => {
        const fitting = [...instance.slots.keys()].filter((start) =>
          group.every((lesson) => instance.fits(lesson, start)),
        );
        if (!wiring) return this.pinned('start', group) ?? fitting;
        const harmOf = (start: number): number =>
          group.reduce(
            (sum, lesson) =>
              sum +
              wiring.startCosts.essentialAt(lesson * slotCount + start) +
              closureHarm(wiring, lesson, start, this.rooms.values[lesson]),
            0,
          );
        return this.pinned('start', group) ?? leastHarmful(fitting, harmOf);
      }),
      slotCount,
    );

    this.patterns = classPatterns(binding, this.starts.values);

    const seats = instance.seats.flatMap((seat) => {
      const pinnedProfessors = new Set(
        seat.flatMap((lesson) => this.pinned('professor', [lesson]) ?? []),
      );
      return pinnedProfessors.size > 1 ? seat.map((lesson) => [lesson]) : [seat];
    });
    this.seats = seats.map((seat) => Int32Array.from(seat));
    this.seatOf = new Int32Array(instance.lessons.length).fill(NONE);
    seats.forEach((lessons, seat) => {
      for (const lesson of lessons) this.seatOf[lesson] = seat;
    });
    this.professors = new Domains(this.candidatesFor(binding, seats), problem.professors.length);
  }

  private pinned(pin: Pin, lessons: number[]): number[] | undefined {
    const values = this.given[pin];
    const lesson = lessons.find(
      (candidate) => this.pins[candidate].includes(pin) && values[candidate] !== NONE,
    );
    return lesson === undefined ? undefined : [values[lesson]];
  }

  private candidatesFor({ instance, rules }: Model, seats: number[][]): number[][] {
    const vetoes: AgendaCheck[][] = emptyLists(instance.owners.length);
    for (const check of rules.flatMap(({ tier, checks }) => (tier === ESSENTIAL ? checks : []))) {
      if (check.family === 'agenda' && check.rulesOut) vetoes[check.owner].push(check);
    }
    return seats.map((seat) => {
      const free = instance.activeProfessors.filter((professor) =>
        seat.every(
          (lesson) => !instance.fixedProfessors[instance.leadOf[lesson]].includes(professor),
        ),
      );
      const harmOf = (professor: number): number =>
        vetoes[professor].filter((check) => check.rulesOut?.(seat[0])).length;
      return this.pinned('professor', seat) ?? leastHarmful(free, harmOf);
    });
  }
}
