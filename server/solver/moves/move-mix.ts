import { NONE } from '../model/instance';
import type { Part } from './parts';
import { PlaceMoves } from './place-moves';
import { StaffMoves } from './staff-moves';
import { TimeMoves } from './time-moves';
import type { MoveContext } from './move-context';
import type { MoveFilter } from './move-filter';
import { RuinAndRecreate } from './ruin-and-recreate';

const MENU_SIZE = 128;
const TOGETHER_WITHOUT_SEATS = 0.05;

/** Each kind's share of the moves, for each open decision that it works on. */
const SHARES = {
  swapLesson: 0.5,
  swapBlock: 0.15,
  moveDay: 0.3,
  moveTwoOfClass: 0.2,
  swapClasses: 0.3,
  handOver: 0.5,
  handOverAndRetime: 1,
  swapDays: 0.2,
  push: 0.2,
  swapRoom: 0.08,
  moveClassToRoom: 0.01,
  chooseLabLesson: 0.1,
  moveClass: 1,
  ruinAndRecreate: 3,
  rehouseClass: 0.2,
};
/** A lesson of a class with a meeting pattern seldom gains by moving alone. */
const ALONE_IN_PATTERN = 0.1;

/** The share of ruin and recreate among the moves that start from a lesson in conflict. */
const RUINING_WHERE_BROKEN = 0.5;

interface Choice {
  subjects: Int32Array;
  move: (subject: number) => boolean;
}

/** What is open in a part: lessons' starts, seats, lessons' rooms, and which of a class's lessons has the laboratory. */
function decisionsOf(
  { engine, freedom, instance }: MoveContext,
  { lessons }: Part,
): Record<'timed' | 'seats' | 'housed' | 'labClasses', Int32Array> {
  const distinct = (items: Int32Array): Int32Array => Int32Array.from(new Set(items));
  const labLessons = lessons.filter(
    (lesson) => engine.wiring.watchesLab && engine.labUse.mayUseLab(lesson),
  );
  return {
    timed: lessons.filter((lesson) => freedom.starts.values[lesson].length > 1),
    seats: distinct(lessons.map((lesson) => freedom.seatOf[lesson])).filter(
      (seat) => seat !== NONE && freedom.professors.values[seat].length > 1,
    ),
    housed: lessons.filter((lesson) => freedom.rooms.values[lesson].length > 1),
    labClasses: distinct(labLessons.map((lesson) => instance.classOf[lesson])).filter(
      (classIndex) => instance.lessonsOfClass[classIndex].length > 1,
    ),
  };
}

/** Draws moves at random, each kind in proportion to how much it has to work on. */
export class MoveMix {
  /** How many decisions are open; a search's effort scales with it. */
  readonly size: number;
  /** Whether most of its classes move as wholes, between meeting patterns. */
  readonly isByClass: boolean;
  private readonly ruin: RuinAndRecreate | undefined;
  private readonly time: TimeMoves;
  private readonly staff: StaffMoves;
  private readonly place: PlaceMoves;
  private readonly menu: Choice[];

  constructor(
    private readonly context: MoveContext,
    part: Part,
    filter?: MoveFilter,
  ) {
    const time = (this.time = new TimeMoves(context, filter));
    const staff = (this.staff = new StaffMoves(context, time));
    const place = (this.place = new PlaceMoves(context));

    const { timed, seats, housed, labClasses } = decisionsOf(context, part);
    // Moving a class's or a professor's lessons together only pays where essential or dear rules bind them.
    const together = seats.length > 0 ? 1 : TOGETHER_WITHOUT_SEATS;
    // The other moves clear a lesson's way, so they would never weigh a clash that is merely soft.
    const { crowdCosts, ownerWeights } = context.engine.wiring;
    const mayClash = ownerWeights.some(
      (weight, owner) => weight > 0 && crowdCosts.essentialAt(owner) === 0,
    );
    const hasPattern = (lesson: number): boolean => time.patterns.hasPattern(lesson);
    const patterned = timed.filter(hasPattern);
    const movable = part.lessons.filter(hasPattern);
    this.ruin = movable.length > 0 ? new RuinAndRecreate(context) : undefined;
    this.isByClass = 2 * movable.length > part.lessons.length;
    const alone = 1 - (1 - ALONE_IN_PATTERN) * (patterned.length / Math.max(1, timed.length));
    const kinds: [number, Int32Array, Choice['move']][] = [
      [SHARES.swapLesson * alone, timed, time.swapLesson.bind(time)],
      [seats.length > 0 ? 0 : SHARES.swapBlock * alone, timed, time.swapBlock.bind(time)],
      [SHARES.moveDay * together * alone, timed, time.moveDay.bind(time)],
      [SHARES.swapDays * together * alone, timed, time.swapDays.bind(time)],
      [SHARES.moveTwoOfClass * together * alone, timed, time.moveTwoOfClass.bind(time)],
      [SHARES.swapClasses * together * alone, timed, time.swapClasses.bind(time)],
      [mayClash ? SHARES.push * alone : 0, timed, time.push.bind(time)],
      [SHARES.moveClass, patterned, time.patterns.moveClass.bind(time.patterns)],
      [SHARES.ruinAndRecreate, movable, this.ruinAndRecreate.bind(this)],
      [SHARES.rehouseClass, housed.filter(hasPattern), place.moveClassToRoom.bind(place)],
      [SHARES.handOver, seats, staff.handOver.bind(staff)],
      [SHARES.handOverAndRetime, seats, staff.handOverAndRetime.bind(staff)],
      [SHARES.swapRoom, housed, place.swapRoom.bind(place)],
      [SHARES.moveClassToRoom, housed, place.moveClassToRoom.bind(place)],
      [SHARES.chooseLabLesson, labClasses, place.chooseLabLesson.bind(place)],
    ];
    const total = kinds.reduce((sum, [share, { length }]) => sum + share * length, 0);
    this.menu = kinds.flatMap(([share, subjects, move]) => {
      const places = Math.ceil((MENU_SIZE * share * subjects.length) / total);
      return Array.from({ length: total === 0 ? 0 : places }, () => ({ subjects, move }));
    });
    this.size = timed.length + seats.length + housed.length + labClasses.length;
  }

  /** As `propose`, with a move that starts from this lesson. */
  proposeFor(lesson: number): boolean {
    const { freedom, random } = this.context;
    if (this.ruin && this.time.patterns.hasPattern(lesson) && random.chance(RUINING_WHERE_BROKEN))
      return this.ruin.move(lesson);
    const seat = freedom.seatOf[lesson];
    if (seat !== NONE && freedom.professors.values[seat].length > 1 && random.chance(0.3))
      return this.staff.handOver(seat);
    if (freedom.rooms.values[lesson].length > 1 && random.chance(0.15))
      return this.place.swapRoom(lesson);
    if (this.time.patterns.hasPattern(lesson) && !random.chance(ALONE_IN_PATTERN))
      return this.time.patterns.moveClass(lesson);
    const draw = random.fraction();
    if (draw < 0.3) return this.time.push(lesson);
    return draw < 0.9 ? this.time.swapLesson(lesson) : this.time.moveDay(lesson);
  }

  /** Changes the engine's timetable; false if the move came to nothing and must be undone. */
  propose(): boolean {
    const { random } = this.context;
    const { subjects, move } = this.menu[random.below(this.menu.length)];
    return move(random.pick(subjects));
  }

  private ruinAndRecreate(lesson: number): boolean {
    return this.ruin?.move(lesson) ?? false;
  }
}
