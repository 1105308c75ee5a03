import { PlaceMoves } from './place-moves';
import { StaffMoves } from './staff-moves';
import { TimeMoves } from './time-moves';
import type { Workbench } from './workbench';

const MENU_SIZE = 128;

/** Draws moves at random, each kind in proportion to how much it has to work on. */
export class MoveMix {
  /** How many decisions are open; a search's effort scales with it. */
  readonly size: number;
  private readonly menu: (() => boolean)[];

  constructor(private readonly bench: Workbench) {
    const time = new TimeMoves(bench);
    const staff = new StaffMoves(bench);
    const place = new PlaceMoves(bench);
    const { starts, professors, rooms } = bench.freedom;
    const shares: [number, () => boolean][] = [
      [starts.open.length * 0.5, (): boolean => time.swapLesson()],
      [starts.open.length * 0.2, (): boolean => time.moveTwoOfClass()],
      [starts.open.length * 0.1, (): boolean => time.swapClasses()],
      [professors.open.length, (): boolean => staff.handOver()],
      [rooms.open.length * 0.4, (): boolean => place.swapRoom()],
      [place.labClasses.length * 0.1, (): boolean => place.chooseLabLesson()],
    ];
    const total = shares.reduce((sum, [share]) => sum + share, 0);
    this.menu = shares.flatMap(([share, move]) => Array.from({ length: share === 0 ? 0 : Math.ceil((MENU_SIZE * share) / total) }, () => move));
    this.size = starts.open.length + professors.open.length + rooms.open.length + place.labClasses.length;
  }

  /** Changes the engine's timetable; false if the move came to nothing and must be undone. */
  propose(): boolean {
    return this.menu[this.bench.random.below(this.menu.length)]();
  }
}
