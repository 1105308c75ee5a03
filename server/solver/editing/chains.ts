import { type Assignment, copyAssignment } from '../model/assignment';
import type { Aspect } from '../scoring/checks';
import { ESSENTIAL } from '../scoring/compile';
import { pricesOf, GUIDANCE } from '../engine/sums';
import { NONE } from '../model/instance';
import { costScaleOf } from '../methods/cost-scale';
import type { DraftScorer } from './draft-scorer';
import { giveRoom, giveSeat, moveLessons, swapLessons, type Targets } from './hand-moves';
import { isOpen, isTakenNow, placesOf } from './places';

/** Changes the engine, and returns the lessons that it changed: none if it cannot be made. */
export type Move = () => number[];

/** Hand moves made one after another on the draft. */
export interface Chain {
  moves: Move[];
  lessons: number[];
  /** Essential violations and undecided things, then cost: what a person would rank by. */
  faults: number;
  cost: number;
}

/** Something about a lesson that could be otherwise. */
export interface Opening {
  lesson: number;
  aspect: Aspect;
}

/** Builds and measures chains, for a beam search to choose among. Pins hold. */
export class Chains {
  private readonly prices: Float64Array;
  private readonly essentialUnits: number;

  constructor(private readonly scorer: DraftScorer) {
    this.prices = pricesOf(scorer.instance);
    this.prices[ESSENTIAL] = 0;
    this.prices[GUIDANCE] = 0;
    this.essentialUnits = costScaleOf(scorer.model).essentialUnits;
  }

  root(): Chain {
    return this.measure([], []);
  }

  /** The chain with each further move. `openingsOf` and `onChild` see the engine with their chain made. */
  extend(parent: Chain, openingsOf: () => Opening[], onChild: (child: Chain) => void): void {
    const { scorer } = this;
    const { engine } = scorer;
    for (const move of parent.moves) move();
    engine.beginTrial();
    for (const move of this.movesOf(openingsOf())) {
      const changed = move();
      // A class may change pattern and leave one lesson where it was; but no move takes another back.
      const fresh = changed.filter((lesson) => scorer.isChanged(lesson));
      if (fresh.length > 0 && parent.lessons.every((lesson) => scorer.isChanged(lesson)))
        onChild(this.measure([...parent.moves, move], [...new Set([...parent.lessons, ...fresh])]));
      engine.undo();
    }
    engine.endTrial();
    engine.undo();
  }

  outcomeOf({ moves }: Chain): Assignment {
    const { engine } = this.scorer;
    for (const move of moves) move();
    const assignment = copyAssignment(engine.state);
    engine.undo();
    return assignment;
  }

  private measure(moves: Move[], lessons: number[]): Chain {
    const { engine, original } = this.scorer;
    const undecided = ({ start, professor, room }: Assignment): number => {
      let count = 0;
      for (const lesson of lessons)
        for (const values of [start, professor, room]) if (values[lesson] === NONE) count++;
      return count;
    };
    const faults =
      engine.settled()[ESSENTIAL] / this.essentialUnits +
      undecided(engine.state) -
      undecided(original);
    return { moves, lessons, faults, cost: engine.priced(this.prices) };
  }

  private movesOf(openings: Opening[]): Move[] {
    const { scorer } = this;
    const { engine, freedom, instance } = scorer;
    const { state } = engine;
    const lessonsOpen = (wanted: Aspect): number[] =>
      openings.flatMap(({ lesson, aspect }) => (aspect === wanted ? lesson : []));
    const classesOf = (lessons: number[]): number[] =>
      [...new Set(lessons.map((lesson) => instance.classOf[lesson]))].filter(
        (classIndex) => instance.lessonsOfClass[classIndex].length > 1,
      );
    const others = (values: Int32Array, current: number): number[] =>
      [...values].filter((value) => value !== current);

    const timed = scorer.leadsOf(lessonsOpen('start'));
    const destinations: Targets[] = [
      ...timed.flatMap((lesson) =>
        others(freedom.starts.values[lesson], state.start[lesson]).map(
          (start) => new Map([[lesson, start]]),
        ),
      ),
      ...classesOf(timed)
        .flatMap((classIndex) => placesOf(scorer, classIndex))
        .filter((targets) => isOpen(scorer, targets) && !isTakenNow(scorer, targets)),
    ];
    const retimings = destinations.flatMap((targets): Move[] => {
      const move = (): number[] => moveLessons(scorer, targets);
      const swap = (): number[] => {
        const { moved, sent } = swapLessons(scorer, targets);
        return sent.length === 0 ? [] : [...moved, ...sent];
      };
      const isFromTray = [...targets.keys()].some((lesson) => state.start[lesson] === NONE);
      return isFromTray ? [move] : [move, swap];
    });

    const seats = new Set(lessonsOpen('professor').map((lesson) => freedom.seatOf[lesson]));
    seats.delete(NONE);
    const handovers = [...seats].flatMap((seat) => {
      const members = [...freedom.seats[seat]];
      const isOneHand = members.every(
        (one) => state.professor[one] === state.professor[members[0]],
      );
      return others(
        freedom.professors.values[seat],
        isOneHand ? state.professor[members[0]] : NONE,
      ).map((professor) => (): number[] => giveSeat(scorer, members, professor));
    });

    const housed = scorer.leadsOf(lessonsOpen('room'));
    const rehousings = [
      ...housed.map((lesson) => [lesson]),
      ...classesOf(housed).map((classIndex) => instance.lessonsOfClass[classIndex]),
    ].flatMap((lessons) =>
      others(freedom.rooms.values[lessons[0]], state.room[lessons[0]])
        .filter((room) => lessons.every((lesson) => freedom.rooms.allows(lesson, room)))
        .map((room) => (): number[] => giveRoom(scorer, lessons, room)),
    );
    return [...retimings, ...handovers, ...rehousings];
  }
}
