import type { Assessment } from '@/domain/assessment';
import { changesBetween } from '@/domain/changes';
import { breachTest, type Plan, type Proposal, violationsBeyond } from '@/domain/editing';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { changedPlacements, type Pin, type Timetable } from '@/domain/timetable';
import { assess } from '../scoring/assess';
import {
  type Assignment,
  pinsOf,
  placementOf,
  toAssignment,
  toTimetable,
} from '../model/assignment';
import { compile, type Model } from '../scoring/compile';
import { Engine } from '../engine/engine';
import { type Instance, NONE } from '../model/instance';
import { Freedom } from '../moves/freedom';
import { MoveContext } from '../moves/move-context';
import { Random } from '../search/random';
import { viewOf } from '../problem/view';
import { EssentialWatch } from './essential-watch';

/** A draft laid out on the solver's engine, for trying edits on. Nothing here changes the draft. */
export class DraftScorer {
  readonly model: Model;
  readonly instance: Instance;
  readonly engine: Engine;
  readonly original: Assignment;
  readonly pins: Pin[][];
  readonly freedom: Freedom;
  readonly context: MoveContext;
  readonly watch: EssentialWatch;
  readonly assessment: Assessment;
  readonly timetable: Timetable;
  private readonly isBreach: ReturnType<typeof breachTest>;

  constructor(
    readonly problem: Problem,
    timetable: Timetable,
    /** One that is done with. If it had the same problem, its model and engine are taken over. */
    earlier?: DraftScorer,
  ) {
    const spare = earlier?.problem === problem ? earlier : undefined;
    this.model = spare?.model ?? compile(problem);
    this.instance = this.model.instance;
    this.original = toAssignment(this.instance, timetable);
    this.pins = pinsOf(this.instance, timetable);
    this.timetable = toTimetable(this.instance, this.original, this.pins);
    this.engine = spare?.engine ?? new Engine(this.model);
    this.engine.load(this.original);
    this.freedom = new Freedom(this.model, this.engine.wiring, this.original, this.pins);
    this.context = new MoveContext(this.engine, this.freedom, new Random(1));
    this.watch = new EssentialWatch(this.model, this.engine, this.original);
    this.assessment = assess(this.model, this.original);
    this.isBreach = breachTest(this.assessment);
  }

  lessonWithId(id: string): number {
    const lesson = this.instance.lessonIndex.get(id);
    if (lesson === undefined) throw badInput('refusals.lessonGone');
    return lesson;
  }

  lessonsOfClassWithId(id: string): number[] {
    const { lessonsOfClass, offerings } = this.instance;
    const classIndex = offerings.findIndex((offering) => offering.id === id);
    if (classIndex === NONE) throw badInput('refusals.classGone');
    return lessonsOfClass[classIndex];
  }

  /** The lessons as a person sees them: a companion is the lesson that it goes with. */
  leadsOf(lessons: number[]): number[] {
    return [...new Set(lessons.map((lesson) => this.instance.leadOf[lesson]))];
  }

  withCompanions(lessons: number[]): number[] {
    const { companions } = this.instance;
    return this.leadsOf(lessons).flatMap((lead) => [lead, ...(companions.get(lead) ?? [])]);
  }

  /** Those that an assignment has otherwise than the draft. */
  changedIn(assignment: Assignment): number[] {
    return [...this.instance.lessons.keys()].filter((lesson) => this.isChanged(lesson, assignment));
  }

  isChanged(lesson: number, { start, professor, room }: Assignment = this.engine.state): boolean {
    const { original } = this;
    return (
      start[lesson] !== original.start[lesson] ||
      professor[lesson] !== original.professor[lesson] ||
      room[lesson] !== original.room[lesson]
    );
  }

  costNow(): number {
    this.engine.settled();
    return this.engine.priced(this.context.prices);
  }

  /** The lessons that would clash with this one where it is now. */
  inTheWayOf(lesson: number, among: 'people' | 'all' = 'all'): number[] {
    const { start } = this.engine.state;
    const { duration } = this.instance;
    const overlaps = (other: number): boolean =>
      other !== lesson &&
      this.instance.meet(lesson, other) &&
      start[other] !== NONE &&
      start[other] < start[lesson] + duration[lesson] &&
      start[lesson] < start[other] + duration[other];
    return [
      ...new Set(
        this.watch
          .ownersOf(lesson)
          .filter((owner) => among === 'all' || owner < this.instance.firstRoomOwner)
          .flatMap((owner) => this.watch.lessonsOf(owner).filter(overlaps)),
      ),
    ];
  }

  /** Describes the engine's uncommitted change to these lessons, and undoes it. */
  takeProposal(lessons: Iterable<number>): Proposal {
    const { engine, instance } = this;
    // A new professor can send a class's other lessons to the laboratory.
    const touched = [
      ...new Set(
        [...lessons].flatMap(
          (lesson) => instance.lessonsOfClass[instance.classOf[instance.leadOf[lesson]]],
        ),
      ),
    ];
    const score = engine.score();
    const placements = touched.map((lesson) =>
      placementOf(instance, engine.labUse, engine.state, lesson, this.pins[lesson]),
    );
    const breach = [...this.watch.breachesAround(this.withCompanions(touched))].find((found) =>
      this.isBreach(found, score),
    );
    engine.undo();
    const before = { placements: touched.map((lesson) => this.timetable.placements[lesson]) };
    return {
      placements: changedPlacements(before, { placements }),
      score,
      breach: breach ? { kind: breach.kind, sentence: breach.sentence } : null,
    };
  }

  planFor(assignment: Assignment): Plan {
    const timetable = toTimetable(this.instance, assignment, this.pins);
    const { score, violations } = assess(this.model, assignment);
    return {
      placements: changedPlacements(this.timetable, timetable),
      score,
      changes: changesBetween(
        viewOf(this.problem, this.timetable, this.instance),
        viewOf(this.problem, timetable, this.instance),
      ),
      gained: violationsBeyond(violations, this.assessment.violations),
      lost: violationsBeyond(this.assessment.violations, violations),
    };
  }
}
