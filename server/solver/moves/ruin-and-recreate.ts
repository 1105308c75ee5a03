import { NONE } from '../model/instance';
import { GreedyInsertion } from './greedy-insertion';
import type { MoveContext } from './move-context';

const MOST_RUINED = 5;
/** How often professors are chosen anew; and then, how often the ruin spreads by way of a candidate. */
const RESTAFFING = 0.7;
const BY_CANDIDATE = 0.6;
/** How often the first class is made to change, lest all go back as they were. */
const FORCING = 0.5;
const SHUFFLING = 0.5;
/** Candidates drawn for each seat when there is no timetable yet. */
const FIRST_DRAWS = 12;

/**
 * Large neighbourhood search on classes with meeting patterns: a few related ones are taken out of the
 * timetable (Shaw's related removal), and put back greedily one by one.
 */
export class RuinAndRecreate {
  private readonly insertion: GreedyInsertion;
  /** The classes taken out; for each, the seat to fill anew and a candidate for it, or NONE. */
  private readonly classes = new Int32Array(MOST_RUINED);
  private readonly seats = new Int32Array(MOST_RUINED);
  private readonly candidates = new Int32Array(MOST_RUINED);
  private count = 0;
  private readonly order = new Int32Array(MOST_RUINED);
  /** Those who may get the seats. */
  private readonly professors = new Int32Array(2 * (MOST_RUINED + FIRST_DRAWS));

  constructor(private readonly context: MoveContext) {
    this.insertion = new GreedyInsertion(context);
  }

  /** Starts from this lesson's class. False if it has no patterns. */
  move(lesson: number): boolean {
    const { context, classes, seats, candidates, professors, insertion } = this;
    const { engine, instance, random } = context;
    if (!this.chooseRelated(lesson)) return false;
    const forces = random.chance(FORCING);
    const formerStart = engine.state.start[instance.lessonsOfClass[classes[0]][0]];
    const changesHands =
      forces && candidates[0] !== NONE && candidates[0] !== context.holderOf(seats[0]);
    let listed = 0;
    for (let member = 0; member < this.count; member++) {
      if (seats[member] !== NONE) listed = this.list(context.holderOf(seats[member]), listed);
      if (candidates[member] !== NONE) listed = this.list(candidates[member], listed);
      insertion.remove(classes[member], seats[member]);
    }
    this.arrange(forces ? 1 : 0);
    if (changesHands) insertion.insert(classes[0], seats[0], candidates, 1, NONE);
    for (let turn = changesHands ? 1 : 0; turn < this.count; turn++) {
      const member = this.order[turn];
      const seat = seats[member];
      const count = seat === NONE ? 0 : this.list(context.candidates.draw(seat), listed);
      insertion.insert(
        classes[member],
        seat,
        professors,
        count,
        forces && turn === 0 ? formerStart : NONE,
      );
    }
    return true;
  }

  /** A construction: takes all these classes out, and puts them back with the least free first. */
  rebuild(classes: number[]): void {
    const { context, insertion } = this;
    const { engine, freedom, instance, random } = context;
    const seatOf = (classIndex: number): number =>
      this.openSeatOf(instance.lessonsOfClass[classIndex][0]);
    const choices = (classIndex: number): number =>
      freedom.patterns[classIndex].length / instance.lessonsOfClass[classIndex].length;
    for (const classIndex of classes) insertion.remove(classIndex, seatOf(classIndex));
    for (const classIndex of random
      .shuffled(classes)
      .sort((one, other) => choices(one) - choices(other))) {
      const seat = seatOf(classIndex);
      let listed = 0;
      // The favourites may all be full, so some are drawn from the whole staff.
      for (let draw = 0; draw < FIRST_DRAWS && seat !== NONE; draw++) {
        listed = this.list(context.candidates.draw(seat), listed);
        listed = this.list(random.pick(freedom.professors.values[seat]), listed);
      }
      insertion.insert(classIndex, seat, this.professors, listed, NONE);
    }
    engine.commit();
  }

  /** A class is related to those of its students, of its professor, and of a professor who might take it. */
  private chooseRelated(lesson: number): boolean {
    const { context, classes, seats, candidates } = this;
    const { instance, random } = context;
    const restaffs = random.chance(RESTAFFING);
    this.count = 0;
    this.add(lesson, restaffs);
    const wanted = this.count === 0 ? 0 : 1 + random.below(MOST_RUINED);
    for (let tries = 0; this.count < wanted && tries < 3 * wanted; tries++) {
      const member = random.chance(0.5) ? this.count - 1 : random.below(this.count);
      const seeks =
        seats[member] !== NONE && candidates[member] === NONE && random.chance(BY_CANDIDATE);
      if (seeks) candidates[member] = context.candidates.draw(seats[member]);
      const owner = seeks
        ? candidates[member]
        : context.anyOwnerOf(instance.lessonsOfClass[classes[member]][0]);
      const related = owner === NONE ? NONE : context.anyLessonOf(owner);
      if (related !== NONE) this.add(related, restaffs);
    }
    return this.count > 0;
  }

  private add(lesson: number, restaffs: boolean): void {
    const { freedom, instance } = this.context;
    const classIndex = instance.classOf[instance.leadOf[lesson]];
    if (freedom.patterns[classIndex].length === 0) return;
    for (let member = 0; member < this.count; member++)
      if (this.classes[member] === classIndex) return;
    this.seats[this.count] = restaffs ? this.openSeatOf(lesson) : NONE;
    this.candidates[this.count] = NONE;
    this.classes[this.count++] = classIndex;
  }

  private openSeatOf(lesson: number): number {
    const { seatOf, professors } = this.context.freedom;
    return seatOf[lesson] !== NONE && professors.values[seatOf[lesson]].length > 1
      ? seatOf[lesson]
      : NONE;
  }

  /** The order in which they go back: as they were chosen, or shuffled but for the first so many. */
  private arrange(kept: number): void {
    const { order, context } = this;
    const shuffles = context.random.chance(SHUFFLING);
    for (let turn = 0; turn < this.count; turn++) {
      const other = shuffles && turn > kept ? kept + context.random.below(turn + 1 - kept) : turn;
      order[turn] = order[other];
      order[other] = turn;
    }
  }

  /** Adds the professor to the first `count`, unless there already. Returns how many there are then. */
  private list(professor: number, count: number): number {
    for (let at = 0; at < count; at++) if (this.professors[at] === professor) return count;
    this.professors[count] = professor;
    return count + 1;
  }
}
