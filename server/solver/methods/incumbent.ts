import { COST_TOLERANCE, type Score } from '@/domain/score';
import { scoreFromSums } from '../scoring/assess';
import { type Assignment, copyAssignment } from '../model/assignment';
import { ESSENTIAL } from '../scoring/compile';
import type { Engine } from '../engine/engine';
import { findOmissions } from '../scoring/omissions';
import { PENALTY, pricesOf } from '../engine/sums';

/** The best complete timetable seen so far. */
export class Incumbent {
  readonly assignment: Assignment;
  /** Goes up with each improvement. */
  revision = 0;
  private readonly prices: Float64Array;
  private readonly sums: Float64Array;
  private cost = Infinity;

  constructor(private readonly engine: Engine) {
    this.assignment = copyAssignment(engine.state);
    this.prices = pricesOf(engine.instance);
    this.sums = engine.sums.slice().fill(Infinity);
  }

  get essential(): number {
    return this.sums[ESSENTIAL];
  }

  /** Keeps the engine's committed timetable if it is better. */
  consider(): void {
    const { engine, assignment } = this;
    const surplus = engine.sums[ESSENTIAL] - this.sums[ESSENTIAL];
    if (surplus > 0) return;
    const cost = engine.priced(this.prices);
    if (surplus === 0 && cost >= this.cost - COST_TOLERANCE) return;
    this.cost = cost;
    this.sums.set(engine.sums);
    assignment.start.set(engine.state.start);
    assignment.professor.set(engine.state.professor);
    assignment.room.set(engine.state.room);
    assignment.labChoice.set(engine.state.labChoice);
    this.revision++;
  }

  score(): Score {
    const { instance } = this.engine;
    return scoreFromSums(
      instance,
      this.sums,
      this.sums[PENALTY],
      findOmissions(instance, this.assignment).length === 0,
    );
  }
}
