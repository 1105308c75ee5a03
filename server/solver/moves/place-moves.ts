import { NONE } from '../model/instance';
import type { MoveContext } from './move-context';

/** Moves that change where lessons are held. Each returns false if it came to nothing. */
export class PlaceMoves {
  constructor(private readonly context: MoveContext) {}

  /** A lesson goes to another room, swapping with what is in it. */
  swapRoom(lesson: number): boolean {
    return this.takeRoom(
      lesson,
      this.context.random.pick(this.context.freedom.rooms.values[lesson]),
    );
  }

  /** A whole class goes to one room, since rules that keep it together block each lesson alone. */
  moveClassToRoom(lesson: number): boolean {
    const { engine, freedom, instance, random } = this.context;
    const room = random.chance(0.5)
      ? engine.state.room[lesson]
      : random.pick(freedom.rooms.values[lesson]);
    let hasMoved = false;
    for (const sibling of instance.lessonsOfClass[instance.classOf[lesson]])
      hasMoved = this.takeRoom(sibling, room) || hasMoved;
    return hasMoved;
  }

  chooseLabLesson(classIndex: number): boolean {
    const { engine, instance, random } = this.context;
    const lessons = instance.lessonsOfClass[classIndex];
    engine.setLabChoice(
      classIndex,
      (engine.state.labChoice[classIndex] + 1 + random.below(lessons.length - 1)) % lessons.length,
    );
    return true;
  }

  private takeRoom(lesson: number, room: number): boolean {
    const { engine, freedom, instance } = this.context;
    const vacated = engine.state.room[lesson];
    if (room === vacated || !freedom.rooms.allows(lesson, room)) return false;
    const occupant =
      room === NONE
        ? NONE
        : engine.agendas.occupant(instance.firstRoomOwner + room, engine.state.start[lesson]);
    engine.setRoom(lesson, room);
    if (occupant === NONE) return true;
    if (freedom.rooms.allows(occupant, vacated)) engine.setRoom(occupant, vacated);
    this.context.rehouse(occupant);
    return true;
  }
}
