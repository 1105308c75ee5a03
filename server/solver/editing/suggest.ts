import { type Plan, violationKey } from '@/domain/editing';
import { type Assignment, copyAssignment } from '../assignment';
import { ESSENTIAL } from '../compile';
import { pricesOf, STRAIN } from '../engine/sums';
import { NONE } from '../instance';
import { costScaleOf } from '../methods/cost-scale';
import type { Desk } from './desk';
import { displace, giveSeat, moveLesson } from './hand-moves';

const LONGEST_CHAIN = 3;
const BEAM_WIDTH = 24;
const MOST_FOLLOWED = 14;
const MOST_EXAMINED = 40;
const MOST_SUGGESTED = 5;

/** Changes the engine, and returns the lessons that it changed: none if it cannot be made. */
type Move = () => number[];

interface Chain {
  moves: Move[];
  lessons: number[];
  /** Essential violations and undecided things, then cost: what a person would rank by. */
  faults: number;
  cost: number;
  /** The cost with faults priced low, since a good chain often passes through one. */
  promise: number;
}

export type Subject = { lessonId: string } | { violation: string };

function outranks(first: Chain, second: Chain): number {
  return (
    first.faults - second.faults ||
    first.cost - second.cost ||
    first.moves.length - second.moves.length
  );
}

/** A beam search over chains of hand moves, each move following on from the lessons that the last disturbed. */
class ChainSearch {
  private readonly prices: Float64Array;
  private readonly essentialUnits: number;
  private readonly faultPrice: number;

  constructor(private readonly desk: Desk) {
    const { dearest, essentialUnits } = costScaleOf(desk.model);
    this.prices = pricesOf(desk.instance);
    this.prices[ESSENTIAL] = 0;
    this.prices[STRAIN] = 0;
    this.essentialUnits = essentialUnits;
    this.faultPrice = dearest / 2;
  }

  /** Every chain found whose last move is worth making, best first. */
  search(firstLessons: number[]): Chain[] {
    const root = this.measure([], []);
    const found: Chain[] = [];
    let beam = [root];
    for (let length = 1; length <= LONGEST_CHAIN; length++) {
      const next = beam.flatMap((chain) =>
        this.extend(chain, chain === root ? firstLessons : undefined),
      );
      found.push(
        ...next
          .filter(({ child, parent }) => parent === root || outranks(child, parent) < 0)
          .map(({ child }) => child),
      );
      beam = next
        .map(({ child }) => child)
        .sort((first, second) => first.promise - second.promise)
        .slice(0, BEAM_WIDTH);
    }
    return found.sort(outranks);
  }

  private extend(parent: Chain, from?: number[]): { child: Chain; parent: Chain }[] {
    const { engine } = this.desk;
    for (const move of parent.moves) move();
    engine.beginTrial();
    const children = this.movesOf(from ?? this.disturbedBy(parent.lessons)).flatMap((move) => {
      const changed = move();
      const lessons = [...new Set([...parent.lessons, ...changed])];
      const isStep = changed.length > 0 && lessons.every((lesson) => this.desk.isChanged(lesson));
      const child = isStep && this.measure([...parent.moves, move], lessons);
      engine.undo();
      return child ? { child, parent } : [];
    });
    engine.endTrial();
    engine.undo();
    return children;
  }

  private measure(moves: Move[], lessons: number[]): Chain {
    const { engine, original } = this.desk;
    const undecided = ({ start, professor, room }: typeof original): number =>
      lessons.reduce(
        (sum, lesson) =>
          sum + [start, professor, room].filter((values) => values[lesson] === NONE).length,
        0,
      );
    const faults =
      engine.settled()[ESSENTIAL] / this.essentialUnits +
      undecided(engine.state) -
      undecided(original);
    const cost = engine.priced(this.prices);
    return { moves, lessons, faults, cost, promise: cost + faults * this.faultPrice };
  }

  /** Nearest first: the changed lessons, what they clash with, their classes, their professors' other lessons. */
  private disturbedBy(lessons: number[]): number[] {
    const { desk } = this;
    const { instance, engine, watch } = desk;
    const placed = lessons.filter((lesson) => engine.state.start[lesson] !== NONE);
    const professors = lessons
      .flatMap((lesson) => [engine.state.professor[lesson], ...instance.fixedProfessors[lesson]])
      .filter((professor) => professor !== NONE);
    const near = [
      ...lessons,
      ...placed.flatMap((lesson) => desk.inTheWayOf(lesson)),
      ...lessons.flatMap((lesson) => instance.lessonsOfClass[instance.classOf[lesson]]),
      ...professors.flatMap((professor) => watch.lessonsOf(professor)),
    ];
    return [...new Set(near)].slice(0, MOST_FOLLOWED);
  }

  private movesOf(lessons: number[]): Move[] {
    const { desk } = this;
    const { engine, freedom } = desk;
    const { state } = engine;
    const others = (values: Int32Array, current: number): number[] =>
      [...values].filter((value) => value !== current);
    const seats = new Set(
      lessons.map((lesson) => freedom.seatOf[lesson]).filter((seat) => seat !== NONE),
    );
    const retimings = lessons.flatMap((lesson) => {
      const origin = state.start[lesson];
      const swap = (start: number): number[] => {
        const moved = moveLesson(desk, lesson, start);
        const displaced = origin === NONE ? [] : displace(desk, moved, origin);
        return displaced.length === 0 ? [] : [...moved, ...displaced];
      };
      return others(freedom.starts.values[lesson], origin).flatMap((start): Move[] => [
        (): number[] => moveLesson(desk, lesson, start),
        (): number[] => swap(start),
      ]);
    });
    const handovers = [...seats].flatMap((seat) => {
      const members = [...freedom.seats[seat]];
      return others(freedom.professors.values[seat], state.professor[members[0]]).map(
        (professor) => (): number[] => giveSeat(desk, members, professor),
      );
    });
    const rehousings = lessons.flatMap((lesson) =>
      others(freedom.rooms.values[lesson], state.room[lesson]).map((room) => (): number[] => {
        engine.setRoom(lesson, room);
        return [lesson];
      }),
    );
    return [...retimings, ...handovers, ...rehousings];
  }
}

function lessonsBehind(desk: Desk, subject: Subject): number[] {
  if ('lessonId' in subject) return [desk.lessonWithId(subject.lessonId)];
  const violation = desk.assessment.violations.find(
    (candidate) => violationKey(candidate) === subject.violation,
  );
  if (!violation) return [];
  if (violation.lessonIds.length > 0) return violation.lessonIds.map((id) => desk.lessonWithId(id));
  // A professor with too little to teach: any class that they could take.
  const professor = desk.instance.professorIndex.get(violation.professorIds[0]) ?? NONE;
  return desk.freedom.seats.flatMap(([lesson], seat) =>
    desk.freedom.professors.allows(seat, professor) ? lesson : [],
  );
}

/** Whether a like lesson of its class takes its time, so that to a reader it is the other that moves. */
function isStoodInFor(
  { instance, original }: Desk,
  { start }: Assignment,
  lesson: number,
): boolean {
  const likenessOf = (one: number): string =>
    JSON.stringify([instance.lessons[one].duration, instance.lessons[one].studentSetIds]);
  return (
    original.start[lesson] !== NONE &&
    instance.lessonsOfClass[instance.classOf[lesson]].some(
      (other) =>
        start[other] === original.start[lesson] &&
        start[other] !== original.start[other] &&
        likenessOf(other) === likenessOf(lesson),
    )
  );
}

/** The best few chains of up to three moves that change a lesson, or end a violation. Pins hold. */
export function suggest(desk: Desk, subject: Subject): Plan[] {
  const lessons = lessonsBehind(desk, subject);
  const chains = new ChainSearch(desk).search(lessons);
  const plans = new Map<string, Plan>();
  const openings = new Set<Move>();
  let examined = 0;
  for (const { moves } of chains) {
    if (plans.size === MOST_SUGGESTED || examined === MOST_EXAMINED) break;
    // One chain for each first move, so that the suggestions really differ.
    if (openings.has(moves[0])) continue;
    for (const move of moves) move();
    const assignment = copyAssignment(desk.engine.state);
    desk.engine.undo();
    if ('lessonId' in subject && isStoodInFor(desk, assignment, lessons[0])) continue;
    examined++;
    const plan = desk.planFor(assignment);
    openings.add(moves[0]);
    // Lessons of a class that trade places change nothing, and reword a violation without ending it.
    const isRelevant =
      plan.changes.some(({ lessonId }) => lessons.includes(desk.lessonWithId(lessonId))) &&
      ('lessonId' in subject ||
        plan.lost.some((violation) => violationKey(violation) === subject.violation));
    if (isRelevant && plan.score.essential <= desk.assessment.score.essential)
      plans.set(JSON.stringify(plan.changes), plan);
  }
  return [...plans.values()];
}
