import { NONE } from '../instance';
import { PlaceMoves } from './place-moves';
import { StaffMoves } from './staff-moves';
import { TimeMoves } from './time-moves';
import type { Workbench } from './workbench';

const MENU_SIZE = 128;
const TOGETHER_WITHOUT_SEATS = 0.05;

/** Each kind's share of the moves, for each open decision that it works on. */
const SHARES = {
  swapLesson: 0.5,
  moveDay: 0.3,
  moveTwoOfClass: 0.2,
  swapClasses: 0.3,
  handOver: 0.5,
  handOverAndRetime: 1,
  swapRoom: 0.08,
  moveClassToRoom: 0.01,
  chooseLabLesson: 0.1,
};

/** Draws moves at random, each kind in proportion to how much it has to work on. */
export class MoveMix {
  /** How many decisions are open; a search's effort scales with it. */
  readonly size: number;
  private readonly time: TimeMoves;
  private readonly staff: StaffMoves;
  private readonly place: PlaceMoves;
  private readonly menu: (() => boolean)[];

  constructor(private readonly bench: Workbench) {
    this.time = new TimeMoves(bench);
    this.staff = new StaffMoves(bench, this.time);
    this.place = new PlaceMoves(bench);
    const { time, staff, place } = this;
    // Moving a class's or a professor's lessons together only pays where essential or dear rules bind them.
    const together = bench.freedom.professors.open.length > 0 ? 1 : TOGETHER_WITHOUT_SEATS;
    const { starts, professors, rooms } = bench.freedom;
    const shares: [number, () => boolean][] = [
      [starts.open.length * SHARES.swapLesson, (): boolean => time.swapLesson()],
      [starts.open.length * SHARES.moveDay * together, (): boolean => time.moveDay()],
      [starts.open.length * SHARES.moveTwoOfClass * together, (): boolean => time.moveTwoOfClass()],
      [starts.open.length * SHARES.swapClasses * together, (): boolean => time.swapClasses()],
      [professors.open.length * SHARES.handOver, (): boolean => staff.handOver()],
      [professors.open.length * SHARES.handOverAndRetime, (): boolean => staff.handOverAndRetime()],
      [rooms.open.length * SHARES.swapRoom, (): boolean => place.swapRoom()],
      [rooms.open.length * SHARES.moveClassToRoom, (): boolean => place.moveClassToRoom()],
      [place.labClasses.length * SHARES.chooseLabLesson, (): boolean => place.chooseLabLesson()],
    ];
    const total = shares.reduce((sum, [share]) => sum + share, 0);
    this.menu = shares.flatMap(([share, move]) =>
      Array.from({ length: share === 0 ? 0 : Math.ceil((MENU_SIZE * share) / total) }, () => move),
    );
    this.size =
      starts.open.length + professors.open.length + rooms.open.length + place.labClasses.length;
  }

  /** As `propose`, with a move that starts from this lesson. */
  proposeFor(lesson: number): boolean {
    const { freedom, random } = this.bench;
    const seat = freedom.seatOf[lesson];
    if (seat !== NONE && freedom.professors.values[seat].length > 1 && random.chance(0.3))
      return this.staff.handOver(seat);
    if (freedom.rooms.values[lesson].length > 1 && random.chance(0.15))
      return this.place.swapRoom(lesson);
    const draw = random.fraction();
    if (draw < 0.3) return this.time.push(lesson);
    return draw < 0.9 ? this.time.swapLesson(lesson) : this.time.moveDay(lesson);
  }

  /** Changes the engine's timetable; false if the move came to nothing and must be undone. */
  propose(): boolean {
    return this.menu[this.bench.random.below(this.menu.length)]();
  }
}
