import { MULTIPLIER_SCALE } from '@/domain/rule';
import { ESSENTIAL } from '../scoring/compile';
import { NONE } from '../model/instance';
import { FreePeriods } from './free-periods';
import { PatternPrices } from './pattern-prices';
import { RoomFinder } from './room-finder';
import type { MoveContext } from './move-context';

/** Adding these to prices, times the temperature, makes taking the least a draw from Boltzmann's distribution. */
const GUMBEL_NOISE = Float64Array.from({ length: 1024 }, (_, at) =>
  Math.log(-Math.log((at + 0.5) / 1024)),
);
/** A professor's clash, in essential violations: enough to be the last resort. */
const CLASH_WEIGHT = 4;
const LAST_RESORT = 1e9;

/** Puts a class that is out of the week back where it looks cheapest: pattern, professor and rooms together. */
export class GreedyInsertion {
  private readonly rooms: RoomFinder;
  private readonly estimates: PatternPrices;
  /** The patterns with the fewest clashes, cheapest first. */
  private readonly options: Int32Array;
  private readonly optionPrices: Float64Array;
  private optionCount = 0;
  private readonly teachingPrices: Float64Array;
  private readonly formerRooms: Int32Array;

  constructor(private readonly context: MoveContext) {
    const { engine, freedom, instance } = context;
    const free = new FreePeriods(engine);
    this.rooms = new RoomFinder(context, free);
    this.estimates = new PatternPrices(context, free);
    const most = freedom.patterns.reduce((longest, { length }) => Math.max(longest, length), 0);
    this.options = new Int32Array(most);
    this.optionPrices = new Float64Array(most);
    this.teachingPrices = new Float64Array(instance.problem.professors.length);
    this.formerRooms = new Int32Array(instance.lessonsOfClass.length);
  }

  /** Takes the class out of the week and its rooms, and its professor off `seat` unless that is NONE. */
  remove(classIndex: number, seat: number): void {
    const { context } = this;
    const { engine, freedom, instance } = context;
    const lessons = instance.lessonsOfClass[classIndex];
    this.formerRooms[classIndex] = engine.state.room[lessons[0]];
    for (let position = 0; position < lessons.length; position++) {
      context.unplace(lessons[position]);
      engine.setRoom(lessons[position], NONE);
    }
    if (seat === NONE) return;
    const seated = freedom.seats[seat];
    for (let position = 0; position < seated.length; position++)
      engine.setProfessor(seated[position], NONE);
  }

  /**
   * `seat`, unless NONE, goes to one of the first `count` of the different `professors`, of whom one at least
   * may have it. A pattern that begins at `shunned` is taken only if no other is as free.
   */
  insert(
    classIndex: number,
    seat: number,
    professors: Int32Array,
    count: number,
    shunned: number,
  ): void {
    const { context } = this;
    const lessons = context.instance.lessonsOfClass[classIndex];
    const starts = context.freedom.patterns[classIndex];
    this.estimates.turnTo(classIndex);
    this.listOptions(starts, lessons.length, shunned);
    const pattern = seat === NONE ? this.options[0] : this.appointBest(seat, professors, count);
    for (let position = 0; position < lessons.length; position++)
      context.place(lessons[position], starts[pattern + position]);
    this.rooms.house(lessons, this.formerRooms[classIndex]);
    context.placementsTried += this.optionCount;
  }

  private noise(): number {
    return this.context.temperature * GUMBEL_NOISE[this.context.random.below(GUMBEL_NOISE.length)];
  }

  private listOptions(starts: Int32Array, length: number, shunned: number): void {
    const { options, optionPrices, estimates } = this;
    let fewest = LAST_RESORT;
    let count = 0;
    for (let pattern = 0; pattern < starts.length; pattern += length) {
      const clashes = estimates.clashes(pattern, fewest);
      if (clashes < fewest) count = 0;
      if (clashes > fewest) continue;
      fewest = clashes;
      options[count++] = pattern;
    }
    this.optionCount = count;
    for (let option = 0; option < count; option++) {
      const pattern = options[option];
      const price =
        starts[pattern] === shunned ? LAST_RESORT : estimates.price(pattern) + this.noise();
      let place = option;
      for (; place > 0 && optionPrices[place - 1] > price; place--) {
        optionPrices[place] = optionPrices[place - 1];
        options[place] = options[place - 1];
      }
      optionPrices[place] = price;
      options[place] = pattern;
    }
  }

  /** Returns the pattern that goes with the professor. Trying the cheapest first rules most others out unseen. */
  private appointBest(seat: number, professors: Int32Array, count: number): number {
    const { context, options, optionPrices, teachingPrices, estimates } = this;
    const { engine, freedom, prices } = context;
    for (let at = 0; at < count; at++)
      teachingPrices[at] = freedom.professors.allows(seat, professors[at])
        ? engine.priceOfTeaching(freedom.seats[seat], professors[at], prices) + this.noise()
        : Infinity;
    const clashPrice = CLASH_WEIGHT * MULTIPLIER_SCALE * prices[ESSENTIAL];
    let least = Infinity;
    let taker = NONE;
    let best = NONE;
    for (;;) {
      let next = 0;
      for (let at = 1; at < count; at++) if (teachingPrices[at] < teachingPrices[next]) next = at;
      const teaching = teachingPrices[next];
      if (teaching + optionPrices[0] >= least) break;
      teachingPrices[next] = Infinity;
      for (
        let option = 0;
        option < this.optionCount && teaching + optionPrices[option] < least;
        option++
      ) {
        const pattern = options[option];
        let price =
          teaching +
          optionPrices[option] +
          clashPrice * estimates.clashesOf(professors[next], pattern);
        if (price < least) price += estimates.priceFor(professors[next], pattern);
        if (price >= least) continue;
        least = price;
        taker = professors[next];
        best = pattern;
      }
    }
    context.appoint(seat, taker);
    return best;
  }
}
