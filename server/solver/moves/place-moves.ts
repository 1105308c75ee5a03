import { NONE } from '../instance';
import type { Workbench } from './workbench';

/** Moves that change where lessons are held. Each returns false if it came to nothing. */
export class PlaceMoves {
  /** The classes where it can matter which lesson goes to the laboratory. */
  readonly labClasses: Int32Array;

  constructor(private readonly bench: Workbench) {
    const { engine, instance } = bench;
    const classes =
      engine.wiring.labAgendas.length === 0 ? [] : [...instance.lessonsOfClass.keys()];
    this.labClasses = Int32Array.from(
      classes.filter((classIndex) => {
        const lessons = instance.lessonsOfClass[classIndex];
        return lessons.length > 1 && lessons.some((lesson) => engine.labUse.mayUseLab(lesson));
      }),
    );
  }

  /** A lesson goes to another room, swapping with what is in it. */
  swapRoom(): boolean {
    const { engine, freedom, instance, random } = this.bench;
    const lesson = random.pick(freedom.rooms.open);
    const room = random.pick(freedom.rooms.values[lesson]);
    const vacated = engine.state.room[lesson];
    if (room === vacated) return false;
    const occupant = engine.agendas.occupant(
      instance.firstRoomOwner + room,
      engine.state.start[lesson],
    );
    engine.setRoom(lesson, room);
    if (occupant !== NONE && freedom.rooms.allows(occupant, vacated))
      engine.setRoom(occupant, vacated);
    return true;
  }

  chooseLabLesson(): boolean {
    const { engine, instance, random } = this.bench;
    const classIndex = random.pick(this.labClasses);
    const lessonCount = instance.lessonsOfClass[classIndex].length;
    engine.setLabChoice(
      classIndex,
      (engine.state.labChoice[classIndex] + 1 + random.below(lessonCount - 1)) % lessonCount,
    );
    return true;
  }
}
