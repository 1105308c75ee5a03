import { PENALTY } from '../engine/sums';
import { NONE } from '../model/instance';
import type { TimeMoves } from './time-moves';
import type { MoveContext } from './move-context';

const LONGEST_CHAIN = 5;
const RETIMING_TRIES = 20;
/** Among so few, every one is worth trying as often. */
const FEW_PROFESSORS = 20;
/** How often a chain stops with one professor the richer. */
const OPEN_ENDED = 0.15;

/** Moves that change who teaches. Each returns false if it came to nothing and must be undone. */
export class StaffMoves {
  private readonly seats = new Int32Array(LONGEST_CHAIN);
  private readonly takers = new Int32Array(LONGEST_CHAIN);
  private length = 0;

  constructor(
    private readonly context: MoveContext,
    private readonly time: TimeMoves,
  ) {}

  /** Classes change hands along a chain, at the times that they have. */
  handOver(seat: number): boolean {
    if (!this.planChain(seat)) return false;
    this.appointChain();
    return true;
  }

  /**
   * A good change of professors seldom suits the old times. So a chain that is worth it for loads
   * and preferences alone, which is quick to see, gets a short descent over the takers' lessons.
   */
  handOverAndRetime(seat: number): boolean {
    if (!this.planChain(seat) || !this.isChainWorthwhile()) return false;
    const { context } = this;
    const { engine, prices, random } = context;
    this.appointChain();
    engine.beginTrial();
    let cost = engine.priced(prices);
    for (let tries = 0; tries < RETIMING_TRIES && cost > context.limit; tries++) {
      const link = random.below(this.length);
      const lesson = random.chance(0.5)
        ? random.pick(context.freedom.seats[this.seats[link]])
        : context.anyLessonOf(this.takers[link]);
      if (lesson !== NONE && this.time.retime(lesson) && engine.costsAtMost(prices, cost)) {
        engine.commit();
        cost = engine.priced(prices);
      } else engine.undo();
    }
    engine.endTrial();
    return true;
  }

  /**
   * A class gets a new professor, who may hand one of theirs on, and so on. The chain closes when
   * it reaches the professor who was freed first, which leaves everyone's load as it was.
   */
  private planChain(first: number): boolean {
    const { context } = this;
    const { freedom, random } = context;
    let seat = first;
    const freed = context.holderOf(seat);
    for (this.length = 0; this.length < LONGEST_CHAIN;) {
      const closes =
        this.length > 0 && random.chance(0.5) && freedom.professors.allows(seat, freed);
      const taker = closes ? freed : this.anyTakerOf(seat);
      if (taker === context.holderOf(seat)) return false;
      this.seats[this.length] = seat;
      this.takers[this.length++] = taker;
      if (taker === freed || random.chance(OPEN_ENDED)) return true;
      const handedOn = context.anyLessonOf(taker);
      if (handedOn === NONE || context.engine.state.professor[handedOn] !== taker) return true;
      seat = freedom.seatOf[handedOn];
      for (let link = 0; link < this.length; link++) if (this.seats[link] === seat) return false;
    }
    return true;
  }

  private anyTakerOf(seat: number): number {
    const { freedom, random, candidates } = this.context;
    const professors = freedom.professors.values[seat];
    return professors.length > FEW_PROFESSORS ? candidates.draw(seat) : random.pick(professors);
  }

  private isChainWorthwhile(): boolean {
    const { engine, freedom, instance, prices, limit } = this.context;
    let penalty = 0;
    for (let link = 0; link < this.length; link++) {
      const lessons = freedom.seats[this.seats[link]];
      const holder = engine.state.professor[lessons[0]];
      penalty +=
        lessons.length *
        (instance.levelOf(this.takers[link], lessons[0]) - instance.levelOf(holder, lessons[0]));
    }
    if (engine.priced(prices) + penalty * prices[PENALTY] > limit) return false;
    for (let link = 0; link < this.length; link++) {
      const lessons = freedom.seats[this.seats[link]];
      for (let position = 0; position < lessons.length; position++)
        engine.previewProfessor(lessons[position], this.takers[link]);
    }
    const isWorthwhile = engine.costsAtMost(prices, limit);
    engine.undo();
    return isWorthwhile;
  }

  private appointChain(): void {
    for (let link = 0; link < this.length; link++)
      this.context.appoint(this.seats[link], this.takers[link]);
  }
}
