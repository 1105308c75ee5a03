import { PlaceMoves } from './place-moves';
import { StaffMoves } from './staff-moves';
import { TimeMoves } from './time-moves';
import type { Workbench } from './workbench';

const MENU_SIZE = 128;

/** Each kind's share of the moves, for each open decision that it works on. */
const SHARES = {
  swapLesson: 0.5,
  moveDay: 0.3,
  moveTwoOfClass: 0.2,
  swapClasses: 0.3,
  handOver: 0.5,
  handOverAndRetime: 1,
  swapRoom: 0.5,
  chooseLabLesson: 0.1,
};

/** Draws moves at random, each kind in proportion to how much it has to work on. */
export class MoveMix {
  /** How many decisions are open; a search's effort scales with it. */
  readonly size: number;
  private readonly menu: (() => boolean)[];

  constructor(private readonly bench: Workbench) {
    const time = new TimeMoves(bench);
    const staff = new StaffMoves(bench, time);
    const place = new PlaceMoves(bench);
    const { starts, professors, rooms } = bench.freedom;
    const shares: [number, () => boolean][] = [
      [starts.open.length * SHARES.swapLesson, (): boolean => time.swapLesson()],
      [starts.open.length * SHARES.moveDay, (): boolean => time.moveDay()],
      [starts.open.length * SHARES.moveTwoOfClass, (): boolean => time.moveTwoOfClass()],
      [starts.open.length * SHARES.swapClasses, (): boolean => time.swapClasses()],
      [professors.open.length * SHARES.handOver, (): boolean => staff.handOver()],
      [professors.open.length * SHARES.handOverAndRetime, (): boolean => staff.handOverAndRetime()],
      [rooms.open.length * SHARES.swapRoom, (): boolean => place.swapRoom()],
      [place.labClasses.length * SHARES.chooseLabLesson, (): boolean => place.chooseLabLesson()],
    ];
    const total = shares.reduce((sum, [share]) => sum + share, 0);
    this.menu = shares.flatMap(([share, move]) =>
      Array.from({ length: share === 0 ? 0 : Math.ceil((MENU_SIZE * share) / total) }, () => move),
    );
    this.size =
      starts.open.length + professors.open.length + rooms.open.length + place.labClasses.length;
  }

  /** Changes the engine's timetable; false if the move came to nothing and must be undone. */
  propose(): boolean {
    return this.menu[this.bench.random.below(this.menu.length)]();
  }
}
