import { COST_TOLERANCE } from '@/domain/score';
import { type Assignment, copyAssignment } from '../model/assignment';
import type { Aspect } from '../scoring/checks';
import { NONE } from '../model/instance';
import type { Opening } from './chains';
import type { Faults } from './faults';

/** A second or two of work; more for repairs so small that they should always be the fewest. */
const NODES = 25_000;
const SMALL_REPAIR = 2;
const SMALL_REPAIR_NODES = 50_000;
/** A node costs more in a larger term, so that gets fewer. */
const NODES_TIMES_LESSONS = 4_000_000;
const MOST_LESSONS = 4;

/** One thing that can be decided otherwise: a start, a professor, a room, or a class's lab lesson. */
interface Decision {
  /** The lessons that count as changed by it. */
  lessons: number[];
  values: Iterable<number>;
  current: () => number;
  set: (value: number) => void;
}

/**
 * Finds the repair that changes the fewest lessons, and the cheapest of those. Any repair must
 * alter a decision behind each fault, so it branches on one fault's decisions, ever deeper.
 */
export class FewestChanges {
  /** No repair changes fewer lessons than this. */
  lowerBound = 0;
  private readonly decisionsOf: Partial<Record<Aspect, Decision>>[];
  private readonly settled = new Set<Decision>();
  private best?: { assignment: Assignment; cost: number };
  private nodes = 0;

  constructor(private readonly faults: Faults) {
    this.decisionsOf = this.listDecisions();
  }

  find(): Assignment | undefined {
    for (; this.lowerBound <= MOST_LESSONS; this.lowerBound++) {
      this.branch([]);
      if (this.best || this.isSpent()) break;
    }
    return this.best?.assignment;
  }

  private isSpent(): boolean {
    const usual = this.lowerBound <= SMALL_REPAIR ? SMALL_REPAIR_NODES : NODES;
    return this.nodes > Math.min(usual, NODES_TIMES_LESSONS / this.decisionsOf.length);
  }

  private listDecisions(): Partial<Record<Aspect, Decision>>[] {
    const { scorer } = this.faults;
    const { engine, freedom, instance } = scorer;
    const { state } = engine;
    const seats = freedom.seats.map((members, seat): Decision => ({
      lessons: scorer.leadsOf([...members]),
      values: freedom.professors.values[seat],
      current: () =>
        members.every((lesson) => state.professor[lesson] === state.professor[members[0]])
          ? state.professor[members[0]]
          : NONE,
      set: (professor) => members.forEach((lesson) => engine.setProfessor(lesson, professor)),
    }));
    const labChoices = instance.lessonsOfClass.map((members, classIndex): Decision => ({
      lessons: [],
      values: engine.wiring.watchesLab ? [...members.keys()] : [],
      current: () => state.labChoice[classIndex],
      set: (position) => engine.setLabChoice(classIndex, position),
    }));
    const starts = Array.from({ length: instance.ownLessonCount }, (_, lesson): Decision => {
      const team = scorer.withCompanions([lesson]);
      return {
        lessons: [lesson],
        values: freedom.starts.values[lesson],
        current: () => state.start[lesson],
        set: (start) => team.forEach((member) => engine.setStart(member, start)),
      };
    });
    return Array.from(instance.leadOf, (lead, lesson) => ({
      start: starts[lead],
      professor: freedom.seatOf[lesson] === NONE ? undefined : seats[freedom.seatOf[lesson]],
      ...(lead === lesson && {
        room: {
          lessons: [lesson],
          values: freedom.rooms.values[lesson],
          current: (): number => state.room[lesson],
          set: (room: number): void => engine.setRoom(lesson, room),
        },
        lab: labChoices[instance.classOf[lesson]],
      }),
    }));
  }

  private branch(changed: number[]): void {
    const { engine } = this.faults.scorer;
    const isAffordable = (decision: Decision): boolean =>
      !this.settled.has(decision) &&
      changed.length + decision.lessons.filter((lesson) => !changed.includes(lesson)).length <=
        this.lowerBound;
    const decisionsAmong = (openings: Opening[]): Decision[] =>
      [
        ...new Set(
          openings.flatMap(({ lesson, aspect }) => this.decisionsOf[lesson][aspect] ?? []),
        ),
      ].filter(isAffordable);
    this.nodes++;
    let narrowest: Decision[] | undefined;
    for (const openings of this.faults.list(changed)) {
      const decisions = decisionsAmong(openings);
      if (decisions.length === 0) return;
      if (!narrowest || decisions.length < narrowest.length) narrowest = decisions;
    }
    if (!narrowest) return this.keepIfBest(changed);

    engine.beginTrial();
    for (const decision of narrowest) {
      // It stays settled for its later siblings: the repairs that alter it have been seen by then.
      this.settled.add(decision);
      const current = decision.current();
      const after = [...new Set([...changed, ...decision.lessons])];
      for (const value of decision.values) {
        if (value === current || this.isSpent()) continue;
        decision.set(value);
        this.branch(after);
        engine.undo();
      }
    }
    engine.endTrial();
    for (const decision of narrowest) this.settled.delete(decision);
  }

  private keepIfBest(changed: number[]): void {
    const { scorer } = this.faults;
    const cost = scorer.costNow();
    if (cost < (this.best?.cost ?? Infinity) - COST_TOLERANCE && this.faults.areMended(changed))
      this.best = { assignment: copyAssignment(scorer.engine.state), cost };
  }
}
