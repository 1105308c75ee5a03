import type { Score } from '@/domain/score';
import { scoreFromSums } from '../scoring/assess';
import type { Assignment } from '../model/assignment';
import type { Aspect, State } from '../scoring/checks';
import { DESIRABLE, ESSENTIAL, IMPORTANT, type Model } from '../scoring/compile';
import { type Instance, NONE } from '../model/instance';
import { LabUse } from '../model/lab-use';
import { findOmissions } from '../scoring/omissions';
import { Agendas } from './agendas';
import { Lists } from './lists';
import { Loads } from './loads';
import { Recounts } from './recounts';
import { PENALTY, GUIDANCE, SUM_COUNT } from './sums';
import { type Column, Trail } from './trail';
import { Wiring } from './wiring';

const DEEPEST_TRIAL = 256;
const ADD = 1;
const REMOVE = -1;

/**
 * Holds one timetable and keeps its score as it changes. Make any changes, read the cost, then
 * `commit` or `undo`. The work follows the size of the change, not of the term, and allocates nothing.
 */
export class Engine {
  readonly instance: Instance;
  readonly wiring: Wiring;
  readonly state: State;
  readonly agendas: Agendas;
  readonly labUse: LabUse;
  /** Exact once the cost has been read in full; a lower bound before that. */
  readonly sums = new Float64Array(SUM_COUNT);

  /** The last commit of the timetable itself and of each open trial. */
  private readonly committedSums = new Float64Array(SUM_COUNT * (DEEPEST_TRIAL + 1));
  private readonly committedPositions = new Int32Array(DEEPEST_TRIAL + 1);
  private trials = 0;
  private readonly trail: Trail;
  readonly recounts: Recounts;

  private readonly standingAgendas: Lists;
  private readonly onChange: Record<Aspect, Lists>;
  private readonly onLoad: Lists;
  private readonly starts: Column;
  private readonly professors: Column;
  private readonly rooms: Column;
  private readonly inLab: Column;
  private readonly labChoices: Column;
  private readonly loads: Loads;

  constructor(model: Model) {
    const { instance } = model;
    const wiring = new Wiring(model);
    const lessonCount = instance.lessons.length;
    const classCount = instance.lessonsOfClass.length;

    const ownCells = 4 * lessonCount + classCount + Loads.cellCount(wiring);
    const trail = new Trail(ownCells + wiring.recounts.length + Agendas.cellCount(wiring));
    this.instance = instance;
    this.wiring = wiring;
    this.trail = trail;
    this.recounts = new Recounts(wiring.recounts, trail, this.sums);
    this.agendas = new Agendas(wiring, trail, this.recounts, this.sums);
    this.labUse = new LabUse(instance);
    this.standingAgendas = new Lists(wiring.standingAgendas);
    const { start, professor, room, lab } = wiring.onChange;
    this.onChange = {
      start: new Lists(start),
      professor: new Lists(professor),
      room: new Lists(room),
      lab: new Lists(lab),
    };
    this.onLoad = new Lists(wiring.onLoad);
    this.starts = trail.column(lessonCount, NONE);
    this.professors = trail.column(lessonCount, NONE);
    this.rooms = trail.column(lessonCount, NONE);
    this.inLab = trail.column(lessonCount);
    this.labChoices = trail.column(classCount);
    this.loads = new Loads(wiring, trail);
    this.state = {
      start: this.starts.values,
      professor: this.professors.values,
      room: this.rooms.values,
      labChoice: this.labChoices.values,
      inLab: this.inLab.values,
      busy: this.agendas.busy.values,
      idle: this.agendas.spans.idle.values,
      load: this.loads.lessons.values,
      loadByLevel: this.loads.byLevel.values,
      hours: this.loads.hours.values,
      subjects: this.loads.subjects.values,
    };
    for (const lesson of instance.lessons.keys()) this.bookRoom(lesson, NONE, ADD);
    for (let classIndex = 0; classIndex < classCount; classIndex++) this.refreshLab(classIndex);
    this.commit();
  }

  /** The lesson must fit in its day from `start`. */
  setStart(lesson: number, start: number): void {
    const previous = this.starts.values[lesson];
    if (start === previous) return;
    if (previous !== NONE) this.bookLesson(lesson, previous, REMOVE);
    if (start !== NONE) this.bookLesson(lesson, start, ADD);
    this.starts.set(lesson, start);
    this.recounts.touch(this.onChange.start, lesson);
  }

  setProfessor(lesson: number, professor: number): void {
    const previous = this.professors.values[lesson];
    if (professor === previous) return;
    if (previous !== NONE) this.bookProfessor(lesson, previous, REMOVE);
    if (professor !== NONE) this.bookProfessor(lesson, professor, ADD);
    this.professors.set(lesson, professor);
    this.recounts.touch(this.onChange.professor, lesson);
    this.refreshLab(this.instance.classOf[lesson]);
  }

  setRoom(lesson: number, room: number): void {
    const previous = this.rooms.values[lesson];
    if (room === previous) return;
    this.bookRoom(lesson, previous, REMOVE);
    this.bookRoom(lesson, room, ADD);
    this.rooms.set(lesson, room);
    this.recounts.touch(this.onChange.room, lesson);
  }

  setLabChoice(classIndex: number, position: number): void {
    this.labChoices.set(classIndex, position);
    this.refreshLab(classIndex);
  }

  /** Replaces the whole timetable, and commits. */
  load({ start, professor, room, labChoice }: Assignment): void {
    for (let lesson = 0; lesson < start.length; lesson++) {
      this.setStart(lesson, start[lesson]);
      this.setProfessor(lesson, professor[lesson]);
      this.setRoom(lesson, room[lesson]);
    }
    labChoice.forEach((position, classIndex) => this.setLabChoice(classIndex, position));
    this.commit();
  }

  /** The cost at these prices for each of the sums, as they stand. */
  priced(prices: Float64Array): number {
    const { sums } = this;
    return (
      sums[ESSENTIAL] * prices[ESSENTIAL] +
      sums[IMPORTANT] * prices[IMPORTANT] +
      sums[DESIRABLE] * prices[DESIRABLE] +
      sums[PENALTY] * prices[PENALTY] +
      sums[GUIDANCE] * prices[GUIDANCE]
    );
  }

  /** Whether the cost is within the limit. Most moves are refused without recounting everything. */
  costsAtMost(prices: Float64Array, limit: number): boolean {
    do {
      if (this.priced(prices) > limit) return false;
    } while (this.recounts.settleUntilCounted(this.state));
    return true;
  }

  /** The sums, made exact. */
  settled(): Float64Array {
    this.recounts.settle(this.state);
    return this.sums;
  }

  score(): Score {
    this.recounts.settle(this.state);
    const complete = findOmissions(this.instance, this.state).length === 0;
    return scoreFromSums(this.instance, this.sums, this.sums[PENALTY], complete);
  }

  commit(): void {
    this.recounts.settle(this.state);
    if (this.trials === 0) this.trail.clearLog();
    this.committedPositions[this.trials] = this.trail.position;
    for (let sum = 0; sum < SUM_COUNT; sum++)
      this.committedSums[this.trials * SUM_COUNT + sum] = this.sums[sum];
  }

  /** Goes back to the last commit. */
  undo(): void {
    this.recounts.forget();
    this.trail.undoTo(this.committedPositions[this.trials]);
    for (let sum = 0; sum < SUM_COUNT; sum++)
      this.sums[sum] = this.committedSums[this.trials * SUM_COUNT + sum];
  }

  /** Opens a trial from the timetable as it stands: until it ends, `commit` and `undo` stay inside it. */
  beginTrial(): void {
    if (this.trials === DEEPEST_TRIAL) throw new RangeError('Trials are nested too deep');
    this.trials++;
    this.commit();
  }

  /** What the trial did becomes one uncommitted change. */
  endTrial(): void {
    this.trials--;
  }

  /** Takes what a professor's load counts out of the sums, as any change to it would. Must be undone. */
  previewLoadChange(professor: number): void {
    this.recounts.touch(this.onLoad, professor);
  }

  /** Moves a lesson's share of load and preference alone, to price that cheaply. Must be undone. */
  previewProfessor(lesson: number, professor: number): void {
    const previous = this.professors.values[lesson];
    if (previous !== NONE) this.bookLoad(lesson, previous, REMOVE);
    this.bookLoad(lesson, professor, ADD);
  }

  /** About what it would add to give these lessons, which have no professor, to this one; times aside. */
  priceOfTeaching(lessons: Int32Array, professor: number, prices: Float64Array): number {
    const { recounts, state, loads } = this;
    const level = this.instance.levelOf(professor, lessons[0]);
    for (let position = 0; position < lessons.length; position++)
      loads.pretend(lessons[position], professor, level, ADD);
    state.professor[lessons[0]] = professor;
    recounts.beginPreview();
    const price =
      level * lessons.length * prices[PENALTY] +
      recounts.previewed(this.onLoad, professor, state, prices) +
      recounts.previewed(this.onChange.professor, lessons[0], state, prices);
    state.professor[lessons[0]] = NONE;
    for (let position = 0; position < lessons.length; position++)
      loads.pretend(lessons[position], professor, level, REMOVE);
    return price;
  }

  /** What the checks that read the lesson's start or room cost now. */
  priceOfRelations(lesson: number, prices: Float64Array): number {
    const { recounts, onChange } = this;
    return (
      recounts.priced(onChange.start, lesson, prices) +
      recounts.priced(onChange.room, lesson, prices)
    );
  }

  /** For an owner × slot that is closed. The engine must be committed afterwards. */
  setClosureWeight(cell: number, weight: number): void {
    const { slotCount, duration } = this.instance;
    const { slotCosts, standingLessons } = this.wiring;
    const slot = cell % slotCount;
    let chosen = this.agendas.allLessonsAt(cell);
    for (const lesson of standingLessons[(cell - slot) / slotCount]) {
      const start = this.starts.values[lesson];
      if (start !== NONE && start <= slot && slot < start + duration[lesson]) chosen--;
    }
    this.sums[GUIDANCE] += chosen * (weight - slotCosts.weights[cell]);
    slotCosts.weights[cell] = weight;
  }

  private bookLesson(lesson: number, start: number, change: number): void {
    const { instance, agendas } = this;
    const { first, items } = this.standingAgendas;
    this.wiring.startCosts.applyTo(this.sums, lesson * instance.slotCount + start, change);
    for (let slot = start, end = start + instance.duration[lesson]; slot < end; slot++) {
      for (let position = first[lesson]; position < first[lesson + 1]; position++) {
        agendas.book(items[position], slot, lesson, change);
      }
    }
    const professor = this.professors.values[lesson];
    const room = this.rooms.values[lesson];
    if (professor !== NONE) this.bookChosen(professor, lesson, start, change);
    if (room !== NONE) this.bookChosen(instance.firstRoomOwner + room, lesson, start, change);
    if (this.inLab.values[lesson] === 1) this.bookLab(lesson, start, change);
  }

  private bookLoad(lesson: number, professor: number, change: number): void {
    const level = this.instance.levelOf(professor, lesson);
    this.sums[PENALTY] += change * level;
    this.loads.book(lesson, professor, level, change);
    this.recounts.touch(this.onLoad, professor);
  }

  private bookProfessor(lesson: number, professor: number, change: number): void {
    this.bookLoad(lesson, professor, change);
    const start = this.starts.values[lesson];
    if (start !== NONE) this.bookChosen(professor, lesson, start, change);
  }

  private bookRoom(lesson: number, room: number, change: number): void {
    this.wiring.roomCosts.applyTo(this.sums, this.wiring.roomEntry(lesson, room), change);
    const start = this.starts.values[lesson];
    if (start !== NONE && room !== NONE)
      this.bookChosen(this.instance.firstRoomOwner + room, lesson, start, change);
  }

  private bookChosen(owner: number, lesson: number, start: number, change: number): void {
    const { slotCount, duration } = this.instance;
    for (let slot = start, end = start + duration[lesson]; slot < end; slot++) {
      this.agendas.book(owner, slot, lesson, change);
      this.wiring.slotCosts.applyTo(this.sums, owner * slotCount + slot, change);
    }
  }

  private bookLab(lesson: number, start: number, change: number): void {
    for (const agenda of this.wiring.labAgendas) {
      for (let slot = start, end = start + this.instance.duration[lesson]; slot < end; slot++) {
        this.agendas.book(agenda, slot, lesson, change);
      }
    }
  }

  private refreshLab(classIndex: number): void {
    if (!this.wiring.watchesLab) return;
    for (const lesson of this.instance.lessonsOfClass[classIndex]) {
      const inLab = this.labUse.usesLab(this.state, lesson) ? 1 : 0;
      if (inLab === this.inLab.values[lesson]) continue;
      this.inLab.set(lesson, inLab);
      this.recounts.touch(this.onChange.lab, lesson);
      const start = this.starts.values[lesson];
      if (start !== NONE) this.bookLab(lesson, start, inLab === 1 ? ADD : REMOVE);
    }
  }
}
