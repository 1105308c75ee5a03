import { NONE } from '../instance';
import { ChainSwap } from './chain-swap';
import type { Workbench } from './workbench';

const KEMPE_DEPTH = 8;

/** Moves that change when lessons are. Each returns false if it came to nothing and must be undone. */
export class TimeMoves {
  private readonly chain: ChainSwap;

  constructor(private readonly bench: Workbench) {
    this.chain = new ChainSwap(bench);
  }

  /** A lesson goes to another slot, swapping with what is in the way. */
  swapLesson(): boolean {
    return this.relocate(this.anyLesson(), this.bench.random.chance(0.5) ? 1 : KEMPE_DEPTH);
  }

  /** Two lessons of a class move at once, since rules that keep them apart block either alone. */
  moveTwoOfClass(): boolean {
    const { instance, random } = this.bench;
    const lesson = this.anyLesson();
    const siblings = instance.lessonsOfClass[instance.classOf[lesson]];
    const sibling = siblings[(siblings.indexOf(lesson) + 1 + random.below(siblings.length - 1)) % siblings.length];
    return this.relocate(lesson, 1) && this.relocate(sibling, 1);
  }

  /** Two classes with students or a professor in common exchange all their times. */
  swapClasses(): boolean {
    const { bench } = this;
    const { classOf, lessonsOfClass } = bench.instance;
    const lesson = this.anyLesson();
    const owner = bench.anyOwnerOf(lesson);
    const other = owner === NONE ? NONE : bench.anyLessonOf(owner);
    if (other === NONE || classOf[other] === classOf[lesson]) return false;
    const ours = lessonsOfClass[classOf[lesson]];
    const theirs = lessonsOfClass[classOf[other]];
    const { start } = bench.engine.state;
    for (let position = 0; position < ours.length && position < theirs.length; position++) {
      const vacated = start[ours[position]];
      if (!bench.place(ours[position], start[theirs[position]]) || !bench.place(theirs[position], vacated)) return false;
    }
    return true;
  }

  relocate(lesson: number, depth: number): boolean {
    const { freedom, random } = this.bench;
    return this.chain.move(lesson, random.pick(freedom.starts.values[lesson]), depth);
  }

  private anyLesson(): number {
    return this.bench.random.pick(this.bench.freedom.starts.open);
  }
}
