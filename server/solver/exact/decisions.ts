import { groupBy } from '@/domain/names';
import { type Assignment, emptyAssignment } from '../model/assignment';
import { type Instance, NONE } from '../model/instance';
import type { Choices } from './choices';
import type { Prices } from './prices';
import { type Columns, minus, type Program, type Sum, sumOf } from './program';
import { addStaffing, type Staffing } from './staffing';

export function sumAt(columns: Columns | undefined, values: number[]): Sum {
  return sumOf(values.flatMap((value) => columns?.get(value) ?? []));
}

/** The columns that say when each lesson is, who teaches it and where, with their own costs. */
export class Decisions implements Staffing {
  readonly instance: Instance;
  /** By lesson. The lessons of a seat share their `professors`, which are empty without one. */
  readonly starts: Columns[];
  readonly professors: Columns[];
  readonly rooms: Columns[];
  /** For each owner, the lessons that may be theirs, and the columns for being so at each start. */
  readonly visits: Map<number, Columns>[];

  constructor(
    readonly program: Program,
    readonly prices: Prices,
    choices: Choices,
  ) {
    const { instance } = prices;
    this.instance = instance;
    this.visits = instance.owners.map(() => new Map<number, Columns>());
    this.starts = choices.starts.map((starts, lesson) =>
      program.oneOf(starts, (start) => prices.ofStart(lesson, start)),
    );
    this.rooms = choices.rooms.map((rooms, lesson) =>
      program.oneOf(rooms, (room) => prices.rooms[lesson][room + 1]),
    );
    this.professors = addStaffing(program, prices, choices).professors;
    for (const lesson of instance.lessons.keys()) {
      for (const owner of [...instance.leavesOfLesson[lesson], ...instance.fixedProfessors[lesson]])
        this.visits[owner].set(lesson, this.starts[lesson]);
      this.tieToStarts(lesson, this.professors[lesson], 0);
      this.tieToStarts(lesson, this.rooms[lesson], instance.firstRoomOwner);
    }
  }

  /** The starts from which a lesson covers a slot. */
  startsOver(lesson: number, slot: number): number[] {
    const { duration, periodOf } = this.instance;
    const length = Math.min(duration[lesson], periodOf[slot] + 1);
    return Array.from({ length }, (_, earlier) => slot - earlier);
  }

  /** For each lesson of a span that the owner may have in the slot, whether they do. */
  presences(owner: number, slot: number, span: number): Sum[] {
    return [...this.visits[owner]]
      .filter(([lesson]) => this.instance.isInSpan(lesson, span))
      .map(([lesson, columns]) => sumAt(columns, this.startsOver(lesson, slot)))
      .filter((presence) => presence.length > 0);
  }

  /** One span for each different set of these lessons that run together. */
  spansTellingApart(lessons: Iterable<number>): number[] {
    const masks = [...new Set(Array.from(lessons, (lesson) => this.instance.spansOf[lesson]))];
    const spans = Array.from({ length: this.instance.spanCount }, (_, span) => span);
    const alike = groupBy(spans, (span) => masks.map((mask) => (mask >>> span) & 1).join());
    return [...alike.values()].map(([span]) => span);
  }

  read(values: Float64Array): Assignment {
    const taken = (columns: Columns): number =>
      [...columns].find(([, column]) => values[column] > 0.5)?.[0] ?? NONE;
    return {
      ...emptyAssignment(this.instance),
      start: Int32Array.from(this.starts, taken),
      professor: Int32Array.from(this.professors, taken),
      room: Int32Array.from(this.rooms, taken),
    };
  }

  /** A table of professor or room × start, whose rows and columns add up to the two decisions. */
  private tieToStarts(lesson: number, holders: Columns, firstOwner: number): void {
    const { program, prices } = this;
    const starts = this.starts[lesson];
    if ([...holders.keys()].every((holder) => holder === NONE)) return;
    const table = [...holders].map(([holder, chosen]) => {
      const row: Columns = new Map();
      for (const start of starts.keys()) {
        const cost = holder === NONE ? 0 : prices.ofCover(firstOwner + holder, lesson, start);
        if (cost === Infinity) continue;
        const column = program.share();
        program.charge(cost, sumOf([column]));
        row.set(start, column);
      }
      program.equal(minus(sumOf(row.values()), sumOf([chosen])), 0);
      if (holder !== NONE) this.visits[firstOwner + holder].set(lesson, row);
      return row;
    });
    for (const [start, column] of starts) {
      const held = table.flatMap((row) => sumAt(row, [start]));
      program.equal(minus(held, sumOf([column])), 0);
    }
  }
}
