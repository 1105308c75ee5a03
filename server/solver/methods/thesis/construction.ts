import { LEVELS } from '@/domain/professor';
import { badInput } from '@/domain/refusal';
import { COST_TOLERANCE } from '@/domain/score';
import type { Construction } from '@/domain/strategy';
import { type Assignment, emptyAssignment } from '@/server/solver/model/assignment';
import { type Instance, NONE } from '@/server/solver/model/instance';
import type { Freedom } from '@/server/solver/moves/freedom';
import { closedPeriods } from '@/server/solver/rules/masks';
import type { Walk } from './walk';

/** The thesis starts again until it succeeds, which on some terms is never. */
export const MOST_RESTARTS = 2000;

/** After so many failures in a row, closed slots are taken for open ones and left to the local search. */
const RESTARTS_AMONG_OPEN_SLOTS = 200;

const WILLING_LEVELS = [LEVELS.indexOf('high'), LEVELS.indexOf('indifferent')];

export interface Candidate {
  lesson: number;
  start: number;
  professor: number;
}

/** Equations 3.2 and 3.3: the positions of the costs within the limit. Alpha 1 is greedy, and 0 keeps all. */
export function restrictedList(costs: number[], alpha: number): number[] {
  const least = costs.reduce((first, second) => Math.min(first, second));
  const most = costs.reduce((first, second) => Math.max(first, second));
  const limit = most - alpha * (most - least) + COST_TOLERANCE;
  return [...costs.keys()].filter((position) => costs[position] <= limit);
}

/**
 * Builds timetables from nothing but the pins, with no professor or student in two lessons at once.
 * In three things it follows the thesis's program, which made its tables, and not its pseudocode: a
 * closed slot is not free, only the most willing professors are candidates, and a class's later
 * lesson may change its professor.
 */
export class Builder {
  private readonly instance: Instance;
  private readonly freedom: Freedom;
  private readonly pinned: Assignment;
  private heedsClosures = true;

  constructor(private readonly walk: Walk) {
    this.instance = walk.context.instance;
    this.freedom = walk.context.freedom;
    this.pinned = emptyAssignment(this.instance);
    const only = (values: Int32Array): number => (values.length === 1 ? values[0] : NONE);
    for (const lesson of this.instance.lessons.keys()) {
      const seat = this.freedom.seatOf[lesson];
      if (this.freedom.pins[lesson].includes('start'))
        this.pinned.start[lesson] = only(this.freedom.starts.values[lesson]);
      this.pinned.room[lesson] = only(this.freedom.rooms.values[lesson]);
      if (seat !== NONE) this.pinned.professor[lesson] = only(this.freedom.professors.values[seat]);
    }
  }

  build(construction: Construction, alpha: number): void {
    const { walk } = this;
    for (let restarts = 0; restarts <= MOST_RESTARTS; restarts++) {
      if (restarts === RESTARTS_AMONG_OPEN_SLOTS) this.heedsClosures = false;
      this.pinned.labChoice.forEach(
        (_, classIndex) =>
          (this.pinned.labChoice[classIndex] = walk.random.below(
            this.instance.lessonsOfClass[classIndex].length,
          )),
      );
      walk.engine.load(this.pinned);
      // Lessons that no student set has, and pinned ones that lack a professor, are left to the second way.
      if ((construction === 'by-lessons' || this.byStudentSets(alpha)) && this.byLessons(alpha))
        return walk.accept();
      walk.statistics.restarts++;
    }
    throw badInput('strategies.cannotBuild', { restarts: MOST_RESTARTS });
  }

  /** Algorithm 2: fill each set's slots, both in random order, choosing a lesson and its professor. */
  private byStudentSets(alpha: number): boolean {
    const { instance } = this;
    const { engine, random } = this.walk;
    const leaves = [...instance.owners.keys()].filter(
      (owner) =>
        instance.owners[owner].kind === 'students' && engine.wiring.ownerWeights[owner] > 0,
    );
    return random.shuffled(leaves).every((leaf) => {
      const waiting = (): number[] =>
        engine.wiring.standingLessons[leaf].filter((lesson) => engine.state.start[lesson] === NONE);
      for (const start of random.shuffled([...instance.slots.keys()])) {
        if (waiting().length === 0) break;
        if (
          engine.agendas.isFree(leaf, start) &&
          !this.isClosed(leaf, start) &&
          !this.placeOneOf(
            waiting().flatMap((lesson) => this.candidatesAt(lesson, start)),
            alpha,
          )
        )
          return false;
      }
      return waiting().length === 0;
    });
  }

  /** Algorithm 3: for each lesson, in random order, choose a slot and a professor from those of all slots. */
  private byLessons(alpha: number): boolean {
    const { freedom } = this;
    const { engine, random } = this.walk;
    const { start, professor, room } = engine.state;
    const lacks = (values: Int32Array, current: number): boolean =>
      current === NONE && values.length > 0 && !values.includes(NONE);
    const isWaiting = (lesson: number): boolean =>
      start[lesson] === NONE ||
      lacks(freedom.rooms.values[lesson], room[lesson]) ||
      (freedom.seatOf[lesson] !== NONE &&
        lacks(freedom.professors.values[freedom.seatOf[lesson]], professor[lesson]));
    return random.shuffled([...this.instance.lessons.keys()]).every(
      (lesson) =>
        !isWaiting(lesson) ||
        this.placeOneOf(
          (start[lesson] === NONE ? [...freedom.starts.values[lesson]] : [start[lesson]]).flatMap(
            (slot) => this.candidatesAt(lesson, slot),
          ),
          alpha,
        ),
    );
  }

  private isClosed(owner: number, slot: number): boolean {
    const { instance } = this;
    const closed = closedPeriods(instance, owner)[instance.dayOf[slot]];
    return this.heedsClosures && (closed & (1 << instance.periodOf[slot])) !== 0;
  }

  private isFree(owner: number, lesson: number, start: number): boolean {
    for (let slot = start; slot < start + this.instance.duration[lesson]; slot++)
      if (!this.walk.engine.agendas.hasRoomFor(lesson, owner, slot) || this.isClosed(owner, slot))
        return false;
    return true;
  }

  private candidatesAt(lesson: number, start: number): Candidate[] {
    const { instance, freedom } = this;
    const { state } = this.walk.engine;
    const isPlaced = state.start[lesson] !== NONE;
    const holder = state.professor[lesson];
    const owners = [...instance.leavesOfLesson[lesson], ...instance.fixedProfessors[lesson]];
    this.walk.meter.tick();
    if (
      !freedom.starts.allows(lesson, start) ||
      (!isPlaced && !owners.every((owner) => this.isFree(owner, lesson, start)))
    )
      return [];
    const seat = freedom.seatOf[lesson];
    if (
      (isPlaced && holder !== NONE) ||
      seat === NONE ||
      freedom.professors.values[seat].length === 0
    )
      return [{ lesson, start, professor: holder }];
    // Each lesson chooses the professor of its whole seat anew, who must be free for those placed already.
    const placed = freedom.seats[seat].filter((sibling) => state.start[sibling] !== NONE);
    const overlaps = (sibling: number): boolean =>
      sibling !== lesson &&
      state.start[sibling] < start + instance.duration[lesson] &&
      start < state.start[sibling] + instance.duration[sibling];
    if (!isPlaced && placed.some(overlaps)) return [];
    const free = [...freedom.professors.values[seat]].filter(
      (professor) =>
        this.isFree(professor, lesson, start) &&
        (professor === holder ||
          placed.every((sibling) => this.isFree(professor, sibling, state.start[sibling]))),
    );
    return this.mostWilling(free, lesson).map((professor) => ({ lesson, start, professor }));
  }

  /** Those who want the subject; failing that, those who do not mind it; failing that, all. */
  private mostWilling(professors: number[], lesson: number): number[] {
    for (const worst of WILLING_LEVELS) {
      const willing = professors.filter((one) => this.instance.levelOf(one, lesson) <= worst);
      if (willing.length > 0) return willing;
    }
    return professors;
  }

  private placeOneOf(candidates: Candidate[], alpha: number): boolean {
    if (candidates.length === 0) return false;
    const { engine, random } = this.walk;
    const allowed =
      alpha === 0
        ? [...candidates.keys()]
        : restrictedList(
            candidates.map((candidate) => this.costOf(() => this.put(candidate))),
            alpha,
          );
    const chosen = candidates[allowed[random.below(allowed.length)]];
    this.put(chosen);
    engine.commit();
    this.house(chosen.lesson);
    return true;
  }

  /** The thesis has no rooms; a lesson that needs one gets one of the cheapest. */
  private house(lesson: number): void {
    const { engine, random } = this.walk;
    const rooms = [...this.freedom.rooms.values[lesson]];
    if (rooms.length < 2) return;
    const cheapest = restrictedList(
      rooms.map((room) => this.costOf(() => engine.setRoom(lesson, room))),
      1,
    );
    engine.setRoom(lesson, rooms[cheapest[random.below(cheapest.length)]]);
    engine.commit();
  }

  private put({ lesson, start, professor }: Candidate): void {
    if (professor !== NONE) this.walk.context.appoint(this.freedom.seatOf[lesson], professor);
    for (const tied of this.freedom.tied[lesson]) this.walk.engine.setStart(tied, start);
  }

  private costOf(change: () => void): number {
    this.walk.meter.tick();
    change();
    const cost = this.walk.cost();
    this.walk.engine.undo();
    return cost;
  }
}
