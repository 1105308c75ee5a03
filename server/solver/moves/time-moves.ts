import { lowestBit } from '../model/bits';
import { NONE } from '../model/instance';
import { ChainSwap } from './chain-swap';
import { PatternMoves } from './pattern-moves';
import type { MoveContext } from './move-context';
import type { MoveFilter } from './move-filter';

const KEMPE_DEPTH = 16;
const LONGEST_EJECTION = 3;

/** Moves that change when lessons are. Each returns false if it came to nothing and must be undone. */
export class TimeMoves {
  readonly patterns: PatternMoves;
  private readonly chain: ChainSwap;

  constructor(
    private readonly context: MoveContext,
    private readonly filter?: MoveFilter,
  ) {
    this.chain = new ChainSwap(context);
    this.patterns = new PatternMoves(context);
  }

  /** A lesson goes to another slot, swapping with what is in the way. Only a whole move can be filtered. */
  swapLesson(lesson: number, isWholeMove = true): boolean {
    return this.relocate(lesson, this.anyDepth(), isWholeMove ? this.filter : undefined);
  }

  /** A lesson and the next of someone's day move as a block, since rules on gaps hold each to the other. */
  swapBlock(lesson: number): boolean {
    const { engine, freedom, instance, random } = this.context;
    const owner = this.context.anyOwnerOf(lesson);
    const start = engine.state.start[lesson];
    const after = start + instance.duration[lesson];
    if (owner === NONE || instance.dayOf[after] !== instance.dayOf[start]) return false;
    const next = engine.agendas.occupant(owner, after);
    const target = random.pick(freedom.starts.values[lesson]);
    const depth = this.anyDepth();
    return next !== NONE && this.chain.movePair(lesson, next, target, depth, this.filter);
  }

  /** A lesson goes to another slot, and what it displaces is ejected to a third, and so on. */
  push(lesson: number): boolean {
    const { engine, freedom, random } = this.context;
    let moving = lesson;
    for (let link = 0; link < LONGEST_EJECTION && moving !== NONE; link++) {
      const target = random.pick(freedom.starts.values[moving]);
      const owner = this.context.anyOwnerOf(moving);
      const ejected =
        owner === NONE || random.chance(0.5) ? NONE : engine.agendas.occupant(owner, target);

      if (!this.chain.move(moving, target, 0)) return link > 0;
      moving = ejected === moving ? NONE : ejected;
    }
    return true;
  }

  /** Two lessons of a class move at once, since rules that keep them apart block either alone. */
  moveTwoOfClass(lesson: number): boolean {
    const { instance, random } = this.context;
    const siblings = instance.lessonsOfClass[instance.classOf[lesson]];
    const sibling =
      siblings[
        (siblings.indexOf(lesson) + 1 + random.below(siblings.length - 1)) % siblings.length
      ];
    return this.relocate(lesson, 1) && this.relocate(sibling, 1);
  }

  /** Two classes with students or a professor in common exchange all their times. */
  swapClasses(lesson: number): boolean {
    const { context } = this;
    const { classOf, lessonsOfClass } = context.instance;
    const owner = context.anyOwnerOf(lesson);
    const other = owner === NONE ? NONE : context.anyLessonOf(owner);
    if (other === NONE || classOf[other] === classOf[lesson]) return false;
    const ours = lessonsOfClass[classOf[lesson]];
    const theirs = lessonsOfClass[classOf[other]];
    const { start } = context.engine.state;
    for (let position = 0; position < ours.length && position < theirs.length; position++) {
      const vacated = start[ours[position]];
      if (
        !context.place(ours[position], start[theirs[position]]) ||
        !context.place(theirs[position], vacated)
      )
        return false;
    }
    return true;
  }

  /** All of a professor's lessons on one day go to another: a limit on days blocks each alone. */
  moveDay(lesson: number): boolean {
    const { context } = this;
    const { dayOf, dayCount, periodCount } = context.instance;
    const { start, busy, professor } = context.engine.state;
    const fixed = context.instance.fixedProfessors[lesson];
    const owner = fixed.length === 0 ? professor[lesson] : fixed[0];
    const day = dayOf[start[lesson]];
    const target = context.random.pick(context.freedom.starts.values[lesson]);
    if (owner === NONE || dayOf[target] === day) return false;
    const periods = busy[owner * dayCount + day];
    if (!this.chain.move(lesson, target, 1)) return false;
    for (let left = periods & busy[owner * dayCount + day]; left !== 0; left &= left - 1) {
      const next = context.engine.agendas.occupant(owner, day * periodCount + lowestBit(left));
      if (next !== NONE) this.chain.move(next, this.anyStartOn(dayOf[target], next), 1);
    }
    return true;
  }

  /** A student set's or a professor's lessons on two days change places, period for period. */
  swapDays(lesson: number): boolean {
    const { context } = this;
    const { dayOf, dayCount, periodCount } = context.instance;
    const owner = context.anyOwnerOf(lesson);
    const day = dayOf[context.engine.state.start[lesson]];
    const other = (day + 1 + context.random.below(dayCount - 1)) % dayCount;
    if (owner === NONE) return false;
    let hasMoved = false;
    for (let period = 0; period < periodCount; period++) {
      const [here, there] = [day * periodCount + period, other * periodCount + period];
      const leaving = context.engine.agendas.occupant(owner, here);
      const coming = context.engine.agendas.occupant(owner, there);
      if (leaving !== NONE) hasMoved = this.chain.move(leaving, there, 1) || hasMoved;
      else if (coming !== NONE) hasMoved = this.chain.move(coming, here, 1) || hasMoved;
    }
    return hasMoved;
  }

  /** A start on that day at which the lesson's professor is free; its present start if there is none. */
  private anyStartOn(day: number, lesson: number): number {
    const { engine, freedom, instance, random } = this.context;
    const professor = engine.state.professor[lesson];
    const first = random.below(instance.periodCount);
    for (let step = 0; step < instance.periodCount; step++) {
      const slot = day * instance.periodCount + ((first + step) % instance.periodCount);
      if (
        freedom.starts.allows(lesson, slot) &&
        (professor === NONE || engine.agendas.isFree(professor, slot))
      )
        return slot;
    }
    return engine.state.start[lesson];
  }

  /** One of the moves above, for a given lesson. */
  retime(lesson: number): boolean {
    if (this.patterns.hasPattern(lesson)) return this.patterns.moveClass(lesson);
    const draw = this.context.random.fraction();
    if (draw < 0.6) return this.swapLesson(lesson, false);
    return draw < 0.85 ? this.moveTwoOfClass(lesson) : this.swapClasses(lesson);
  }

  /** A plain swap or a Kempe chain. */
  private anyDepth(): number {
    return this.context.random.chance(0.5) ? 1 : KEMPE_DEPTH;
  }

  private relocate(lesson: number, depth: number, filter?: MoveFilter): boolean {
    const { freedom, random } = this.context;
    return this.chain.move(lesson, random.pick(freedom.starts.values[lesson]), depth, filter);
  }
}
