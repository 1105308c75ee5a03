import { ownerIdsOf } from '@/domain/board/rows';
import {
  type ClassOptions,
  type Destination,
  type LessonOptions,
  placeAt,
  type Proposal,
  type SlotOption,
} from '@/domain/editing';
import { isBetter } from '@/domain/score';
import type { Owners, Sheets } from '@/domain/sheet';
import type { Placement } from '@/domain/timetable';
import { type Slot, slotKey, slotsOf } from '@/domain/week';
import type { Held } from './use-hand';

const MOST_GOOD_TIMES = 5;
const MOST_GOOD_OWNERS = 3;

/** Something that can be done with what is held, by pointing at a time or at a row. */
export interface Target extends Proposal {
  /** The professor or room that it hands over to. */
  ownerId?: string;
  /** The names of the lessons that it would send to where these came from. */
  swapsWith: string[];
  /** From 1, for the few good ones. */
  rank?: number;
  /** The move where this is the swap, or the other way round. */
  otherWay?: Target;
}

/** Where the pointer or the focus is. */
export interface Spot {
  slot?: number;
  rowId?: string;
  /** On a mark, which means just its own time or row. */
  isMark?: boolean;
  isTray?: boolean;
}

export interface Options {
  lesson: LessonOptions;
  class?: ClassOptions;
  several?: SlotOption[];
}

function targetFor({ move, swap }: Destination): Target {
  const moving = { ...move, swapsWith: [] };
  if (!swap) return moving;
  const swapping = { ...swap, swapsWith: swap.with };
  return isBetter(move.score, swap.score)
    ? { ...moving, otherWay: swapping }
    : { ...swapping, otherWay: moving };
}

function bestFirst(targets: Iterable<Target>): Target[] {
  return [...targets]
    .filter(({ breach }) => breach === null)
    .sort(
      ({ score: one }, { score: other }) =>
        one.essential - other.essential || one.cost - other.cost,
    );
}

/** The server's options, laid out on the week and the rows. */
export class Targets {
  readonly bySlot = new Map<number, Target>();
  readonly byRow = new Map<string, Target>();
  /** Best first. */
  readonly goodTimes: Target[] = [];
  readonly goodOwners: Target[];
  /** The slot that the lesson in hand starts in now. */
  readonly here?: number;
  /** Where each time target puts the lessons, the one in hand first. */
  private readonly starts = new Map<Target, number[]>();

  constructor(
    private readonly sheets: Sheets,
    private readonly held: Held,
    placement: Placement,
    /** What the rows are, or null in a week that has none. */
    private readonly rows: Owners | null,
    options: Options,
  ) {
    const { start } = held.lesson;
    this.here = start ? sheets.positions.get(slotKey(start)) : undefined;
    this.layOutTimes(options);
    this.bySlot.delete(this.here ?? -1);
    this.rankTimes();
    for (const [ownerId, proposal] of this.handOvers(options, placement))
      if (proposal.placements.length > 0)
        this.byRow.set(ownerId, { ...proposal, ownerId, swapsWith: [] });
    this.goodOwners = bestFirst(this.byRow.values()).slice(0, MOST_GOOD_OWNERS);
    this.goodOwners.forEach((target, place) => (target.rank = place + 1));
  }

  /** Whether pointing in this row means its owner rather than a time. */
  isOthersRow(rowId = ''): boolean {
    const { rows, held } = this;
    if (rows === null || rows === 'studentSets' || held.extent === 'several') return false;
    return rowId !== '' && !ownerIdsOf(held.lesson, rows).includes(rowId);
  }

  at({ slot, rowId = '', isMark }: Spot): Target | undefined {
    const time = slot === undefined ? undefined : isMark ? this.bySlot.get(slot) : this.near(slot);
    if (slot !== undefined && !this.isOthersRow(rowId)) return time;
    const handOver = this.byRow.get(rowId);
    return handOver && time && !this.held.lesson.start ? this.joined(time, handOver) : handOver;
  }

  /** Anywhere on a lit place means that place, so nobody has to hit its first period. */
  private near(slot: number): Target | undefined {
    if (slot === this.here) return undefined;
    const exact = this.bySlot.get(slot);
    const covers = (target: Target): boolean =>
      this.starts
        .get(target)
        ?.some((start) => start <= slot && slot < start + this.held.lesson.duration) ?? false;
    return exact?.rank ? exact : (this.goodTimes.find(covers) ?? exact);
  }

  /** From the tray onto a row, a lesson takes the time and the owner at once. */
  private joined(time: Target, handOver: Target): Target {
    const move = time.swapsWith.length > 0 ? (time.otherWay ?? time) : time;
    const placements = new Map(move.placements.map((one) => [one.lessonId, one]));
    for (const given of handOver.placements) {
      const { start, roomId } = placements.get(given.lessonId) ?? given;
      placements.set(given.lessonId, { ...given, start, ...(this.rows !== 'rooms' && { roomId }) });
    }
    return {
      ...handOver,
      placements: [...placements.values()],
      breach: handOver.breach ?? move.breach,
    };
  }

  private layOutTimes({ lesson, class: whole, several }: Options): void {
    const positionOf = (slot: Slot): number => this.sheets.positions.get(slotKey(slot)) ?? -1;
    const { id } = this.held.lesson;
    if (!whole) {
      for (const option of several ?? (this.held.extent === 'lesson' ? lesson.slots : [])) {
        const target = targetFor(option);
        this.bySlot.set(positionOf(option.slot), target);
        this.starts.set(target, [positionOf(option.slot)]);
      }
      return;
    }
    const targets = new Map(whole.places.map((place) => [place, targetFor(place)]));
    const first = whole.lessonIds.indexOf(id);
    for (const [{ starts }, target] of targets)
      this.starts.set(target, [starts[first], ...starts.toSpliced(first, 1)].map(positionOf));
    slotsOf(this.sheets.view.week).forEach((slot, position) => {
      const place = placeAt(whole, id, slot);
      const target = place && targets.get(place);
      if (target) this.bySlot.set(position, target);
    });
  }

  /** A good place takes the marks of its times, unless a better one has them or half overlaps it. */
  private rankTimes(): void {
    const taken = new Set<number>();
    for (const target of bestFirst(this.starts.keys())) {
      if (this.goodTimes.length === MOST_GOOD_TIMES) return;
      const starts = this.starts.get(target) ?? [];
      const free = starts.filter((start) => !taken.has(start) && start !== this.here);
      const isAskew = free.some((start) =>
        [...taken].some((other) => Math.abs(other - start) < this.held.lesson.duration),
      );
      if (free.length === 0 || isAskew || this.onlyTradesSiblings(target)) continue;
      target.rank = this.goodTimes.push(target);
      for (const start of free) {
        taken.add(start);
        this.bySlot.set(start, target);
      }
    }
  }

  /** Two lessons of one class that change places leave the week as it was. */
  private onlyTradesSiblings({ swapsWith, placements }: Target): boolean {
    const { classId } = this.held.lesson;
    return (
      swapsWith.length > 0 &&
      placements.every(({ lessonId }) => this.sheets.lessons.get(lessonId)?.classId === classId)
    );
  }

  private handOvers(options: Options, placement: Placement): [string, Proposal][] {
    const { lesson } = options;
    if (this.held.extent === 'several') return [];
    if (this.rows === 'rooms')
      return (options.class ?? lesson).rooms.map((option) => [option.roomId, option]);
    if (this.rows !== 'professors') return [];
    // Of several chosen professors, it is the one whose row it came from who gives it up.
    const share = placement.coProfessorIds?.indexOf(this.held.rowId) ?? -1;
    const candidates = share >= 0 ? lesson.coProfessors[share] : lesson.professors;
    return candidates.map((option) => [option.professorId, option]);
  }
}
