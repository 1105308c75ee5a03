import { NONE } from '../model/instance';
import type { FreePeriods } from './free-periods';
import type { MoveContext } from './move-context';

/**
 * Estimates what one class would add to the cost at each of its patterns, without placing it. It reads
 * the class's starts and its people's weeks; the engine has the last word on the rest.
 */
export class PatternPrices {
  private lessons: number[] = [];
  private starts: Int32Array = new Int32Array();
  private readonly masksBefore: Int32Array;

  constructor(
    private readonly context: MoveContext,
    private readonly free: FreePeriods,
  ) {
    this.masksBefore = new Int32Array(context.instance.dayCount);
  }

  /** The class must be out of the week. Below, a `pattern` is where one begins in the class's list. */
  turnTo(classIndex: number): void {
    this.lessons = this.context.instance.lessonsOfClass[classIndex];
    this.starts = this.context.freedom.patterns[classIndex];
    this.context.engine.settled();
  }

  /** How many times its students and present professors are not free; it stops counting beyond `most`. */
  clashes(pattern: number, most: number): number {
    const { lessons, starts, free } = this;
    const { engine, freedom, standingOwners } = this.context;
    const { first, items } = standingOwners;
    let clashes = 0;
    for (let position = 0; position < lessons.length && clashes <= most; position++) {
      const [lesson, start] = [lessons[position], starts[pattern + position]];
      for (let place = first[lesson]; place < first[lesson + 1]; place++)
        if (!free.isFree(items[place], lesson, start)) clashes++;
      const tied = freedom.tied[lesson];
      for (let place = 0; place < tied.length; place++) {
        const professor = engine.state.professor[tied[place]];
        if (professor !== NONE && !free.isFree(professor, lesson, start)) clashes++;
      }
    }
    return clashes;
  }

  clashesOf(professor: number, pattern: number): number {
    const { lessons, starts, free } = this;
    let clashes = 0;
    for (let position = 0; position < lessons.length; position++)
      if (!free.isFree(professor, lessons[position], starts[pattern + position])) clashes++;
    return clashes;
  }

  /** For its starts, its students and its present professors. */
  price(pattern: number): number {
    const { lessons, starts } = this;
    const { engine, instance, prices, standingOwners } = this.context;
    const { first, items } = standingOwners;
    let price = 0;
    for (let position = 0; position < lessons.length; position++) {
      const entry = lessons[position] * instance.slotCount + starts[pattern + position];
      price += engine.wiring.startCosts.priced(entry, prices);
    }
    for (let place = first[lessons[0]]; place < first[lessons[0] + 1]; place++)
      price += this.weekPrice(items[place], pattern);
    const professor = engine.state.professor[lessons[0]];
    return professor === NONE ? price : price + this.priceFor(professor, pattern);
  }

  /** For a chosen professor's marked slots and week. */
  priceFor(professor: number, pattern: number): number {
    const { lessons, starts } = this;
    const { instance, engine, prices } = this.context;
    let price = 0;
    for (let position = 0; position < lessons.length; position++) {
      const first = professor * instance.slotCount + starts[pattern + position];
      for (let cell = first; cell < first + instance.duration[lessons[position]]; cell++)
        price += engine.wiring.slotCosts.priced(cell, prices);
    }
    return price + this.weekPrice(professor, pattern);
  }

  private weekPrice(owner: number, pattern: number): number {
    const { lessons, starts, masksBefore } = this;
    const { instance, engine, prices } = this.context;
    const { state, recounts, agendas } = engine;
    const { busy } = state;
    const { dayOf } = instance;
    const monday = owner * instance.dayCount;
    for (let position = 0; position < lessons.length; position++) {
      const start = starts[pattern + position];
      masksBefore[position] = busy[monday + dayOf[start]];
      busy[monday + dayOf[start]] |= this.free.maskOf(lessons[position], start);
    }
    let price = 0;
    recounts.beginPreview();
    for (let position = 0; position < lessons.length; position++)
      price += recounts.previewed(
        agendas.onDay,
        monday + dayOf[starts[pattern + position]],
        state,
        prices,
      );
    for (let position = lessons.length - 1; position >= 0; position--)
      busy[monday + dayOf[starts[pattern + position]]] = masksBefore[position];
    return price;
  }
}
