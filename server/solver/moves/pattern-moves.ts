import { NONE } from '../model/instance';
import type { MoveContext } from './move-context';

const LONGEST_CHAIN = 4;
/** Patterns looked at for a displaced class, before it takes the last and displaces another in turn. */
const LOOKS = 8;
const TRADING_PLACES = 0.5;

/** An ejection chain of whole classes, each from one meeting pattern to another. */
export class PatternMoves {
  /** The classes of the chain, and the start that each one's first lesson left. */
  private readonly chain = new Int32Array(LONGEST_CHAIN);
  private readonly vacated = new Int32Array(LONGEST_CHAIN);
  private length = 0;

  constructor(private readonly context: MoveContext) {}

  hasPattern(lesson: number): boolean {
    return this.context.freedom.patterns[this.context.instance.classOf[lesson]].length > 0;
  }

  /** The lesson's class takes another pattern, and those in its way take others. False if it came to nothing. */
  moveClass(lesson: number): boolean {
    const { context } = this;
    const { classOf, lessonsOfClass } = context.instance;
    const { start } = context.engine.state;
    this.chain[0] = classOf[lesson];
    this.length = 1;
    for (let link = 0; link < this.length; link++) {
      const classIndex = this.chain[link];
      const lessons = lessonsOfClass[classIndex];
      this.vacated[link] = start[lessons[0]];
      for (const member of lessons) context.unplace(member);
      const pattern = link === 0 ? this.anyPattern(classIndex) : this.freePattern(classIndex);
      if (!this.displace(classIndex, pattern)) return false;
      const starts = context.freedom.patterns[classIndex];
      for (let position = 0; position < lessons.length; position++)
        context.place(lessons[position], starts[pattern + position]);
    }
    for (let link = 0; link < this.length; link++) context.rehouseClass(this.chain[link]);
    return true;
  }

  /** Where one of the class's patterns begins in their list. */
  private anyPattern(classIndex: number): number {
    const { freedom, instance, random } = this.context;
    const { length } = instance.lessonsOfClass[classIndex];
    return length * random.below(freedom.patterns[classIndex].length / length);
  }

  /** Often the pattern that the chain's first class left; else one that displaces nobody, if it can be found. */
  private freePattern(classIndex: number): number {
    const { freedom, instance, random } = this.context;
    const starts = freedom.patterns[classIndex];
    const { length } = instance.lessonsOfClass[classIndex];
    if (random.chance(TRADING_PLACES))
      for (let pattern = 0; pattern < starts.length; pattern += length)
        if (starts[pattern] === this.vacated[0] && this.obstacleTo(classIndex, pattern, 0) === NONE)
          return pattern;
    let pattern = this.anyPattern(classIndex);
    for (let looks = 1; looks < LOOKS && this.obstacleTo(classIndex, pattern, 0) !== NONE; looks++)
      pattern = this.anyPattern(classIndex);
    return pattern;
  }

  /** Adds the classes in the pattern's way to the chain. False if one cannot move, or the chain is too long. */
  private displace(classIndex: number, pattern: number): boolean {
    for (;;) {
      const obstacle = this.obstacleTo(classIndex, pattern, this.length);
      if (obstacle === NONE) return true;
      if (this.length === LONGEST_CHAIN || this.context.freedom.patterns[obstacle].length === 0)
        return false;
      this.chain[this.length++] = obstacle;
    }
  }

  /** A class that has the pattern's students or professors then, other than so many of the chain's; or NONE. */
  private obstacleTo(classIndex: number, pattern: number, excused: number): number {
    const { engine, freedom, instance, standingOwners } = this.context;
    const { first, items } = standingOwners;
    const lessons = instance.lessonsOfClass[classIndex];
    for (let position = 0; position < lessons.length; position++) {
      const lesson = lessons[position];
      const start = freedom.patterns[classIndex][pattern + position];
      for (let place = first[lesson]; place <= first[lesson + 1]; place++) {
        const owner = place < first[lesson + 1] ? items[place] : engine.state.professor[lesson];
        for (let slot = start; owner !== NONE && slot < start + instance.duration[lesson]; slot++) {
          const occupant = engine.agendas.occupant(owner, slot);
          if (occupant === NONE || !instance.meet(lesson, occupant)) continue;
          const other = instance.classOf[instance.leadOf[occupant]];
          let link = 0;
          while (link < excused && this.chain[link] !== other) link++;
          if (link === excused) return other;
        }
      }
    }
    return NONE;
  }
}
