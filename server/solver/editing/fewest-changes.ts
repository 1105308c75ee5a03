import { COST_TOLERANCE } from '@/domain/score';
import { type Assignment, copyAssignment } from '../assignment';
import { pricesOf } from '../engine/sums';
import { NONE } from '../instance';
import type { Desk } from './desk';
import type { EssentialBreach } from './essential-watch';

/** About a second of work; far more for repairs so small that they should always be the fewest. */
const NODES = 25_000;
const SMALL_REPAIR = 2;
const SMALL_REPAIR_NODES = 400_000;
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
  private readonly decisionsOf: Decision[][];
  private readonly prices: Float64Array;
  private readonly suspects: number[];
  private readonly suspectOwners: number[];
  private readonly settled = new Set<Decision>();
  private best?: { assignment: Assignment; cost: number };
  private nodes = 0;

  constructor(private readonly desk: Desk) {
    const { instance, assessment } = desk;
    const faults = assessment.violations.filter(({ tier }) => tier === 'essential');
    this.suspects = [
      ...new Set(faults.flatMap(({ lessonIds }) => lessonIds.map((id) => desk.lessonWithId(id)))),
    ];
    this.suspectOwners = faults.flatMap(({ professorIds }) =>
      professorIds.flatMap((id) => instance.professorIndex.get(id) ?? []),
    );
    this.prices = pricesOf(instance);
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
    return this.nodes > (this.lowerBound <= SMALL_REPAIR ? SMALL_REPAIR_NODES : NODES);
  }

  private listDecisions(): Decision[][] {
    const { engine, freedom, instance } = this.desk;
    const { state } = engine;
    const seats = freedom.seats.map((members, seat): Decision => ({
      lessons: [...members],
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
    return instance.lessons.map((_, lesson) => [
      {
        lessons: [lesson],
        values: freedom.starts.values[lesson],
        current: (): number => state.start[lesson],
        set: (start): void => engine.setStart(lesson, start),
      },
      {
        lessons: [lesson],
        values: freedom.rooms.values[lesson],
        current: (): number => state.room[lesson],
        set: (room): void => engine.setRoom(lesson, room),
      },
      labChoices[instance.classOf[lesson]],
      ...(freedom.seatOf[lesson] === NONE ? [] : [seats[freedom.seatOf[lesson]]]),
    ]);
  }

  private decisionsBehind({ check, lessons }: EssentialBreach): Decision[] {
    const { freedom, instance, watch } = this.desk;
    const own = lessons.flatMap((lesson) => this.decisionsOf[lesson]);

    if (check.family !== 'agenda')
      return check.family === 'pool' || check.family === 'relation'
        ? own
        : own.filter((decision) => decision.lessons.length > 0);
    // A professor's week or load can also be mended by a class that they do not have yet.
    const takeable =
      instance.owners[check.owner].kind === 'professor' && check.mendedByMore
        ? freedom.seats.flatMap(([lesson], seat) =>
            freedom.professors.allows(seat, check.owner) ? this.decisionsOf[lesson].slice(-1) : [],
          )
        : [];
    const theirs = watch.lessonsOf(check.owner).flatMap((lesson) => this.decisionsOf[lesson]);
    return [...theirs.filter((decision) => decision.lessons.length > 0), ...takeable];
  }

  /** For each fault, the decisions of which one must change. */
  private faults(changed: number[]): Decision[][] {
    const { watch, instance } = this.desk;
    const lessons = [...new Set([...this.suspects, ...changed])];
    const undecided = this.suspects.flatMap((lesson) =>
      this.decisionsOf[lesson].filter((decision) => {
        const values = [...decision.values];
        const isRequired =
          decision.lessons.length > 0 &&
          (decision !== this.decisionsOf[lesson][1] || instance.lessons[lesson].needsRoom);
        return isRequired && !values.includes(decision.current());
      }),
    );
    return [
      ...undecided.map((decision) => [decision]),
      ...watch
        .breachesAround(lessons, this.suspectOwners)
        .map((breach) => this.decisionsBehind(breach)),
    ];
  }

  private branch(changed: number[]): void {
    const { engine } = this.desk;
    const isAffordable = (decision: Decision): boolean =>
      !this.settled.has(decision) &&
      new Set([...changed, ...decision.lessons]).size <= this.lowerBound;
    this.nodes++;
    const faults = this.faults(changed).map((decisions) =>
      [...new Set(decisions)].filter(isAffordable),
    );
    if (faults.length === 0) return this.keepIfBest();

    const narrowest = faults.reduce((least, decisions) =>
      decisions.length < least.length ? decisions : least,
    );
    engine.beginTrial();
    for (const decision of narrowest) {
      // It stays settled for its later siblings: the repairs that alter it have been seen by then.
      this.settled.add(decision);
      const current = decision.current();
      for (const value of decision.values) {
        if (value === current || this.isSpent()) continue;
        decision.set(value);
        this.branch([...new Set([...changed, ...decision.lessons])]);
        engine.undo();
      }
    }
    engine.endTrial();
    for (const decision of narrowest) this.settled.delete(decision);
  }

  private keepIfBest(): void {
    const { engine } = this.desk;
    const cost = engine.priced(this.prices);
    if (!engine.score().feasible || cost >= (this.best?.cost ?? Infinity) - COST_TOLERANCE) return;
    this.best = { assignment: copyAssignment(engine.state), cost };
  }
}
