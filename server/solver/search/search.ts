import type { Score } from '@/domain/score';
import type { Statistics } from '@/domain/strategy';
import type { Timetable } from '@/domain/timetable';
import { type Assignment, pinsOf, toAssignment, toTimetable } from '../model/assignment';
import type { Model } from '../scoring/compile';
import { Engine } from '../engine/engine';
import { type Allowance, Meter } from './meter';
import { construct } from '../methods/construction';
import { type CostScale, costScaleOf } from '../methods/cost-scale';
import { ImprovementPhase } from '../methods/improvement-phase';
import { Incumbent } from '../methods/incumbent';
import { type Phase, runPhase } from '../methods/thesis/run-phase';
import { Walk } from '../methods/thesis/walk';
import { FeasibilityPhase } from '../methods/feasibility-phase';
import { Freedom } from '../moves/freedom';
import { MoveContext } from '../moves/move-context';
import { Random } from './random';

export interface Solution {
  timetable: Timetable;
  score: Score;
}

export interface SearchOptions {
  from: Timetable;
  seed: number;
  /** Searches with one seed and different streams make different choices. */
  stream?: number;
  /** One phase of a strategy; without it, the default method. */
  phase?: Phase;
  /** Leaves out the feasibility phase, which heeds essential rules alone and so would scatter the timetable. */
  staysNear?: boolean;
}

/** One thread's search. Its caller owns the clock, and may look at its best between batches. */
export class Search {
  readonly meter = new Meter();
  readonly statistics: Statistics = { restarts: 0, lastImprovement: 0 };
  private readonly context: MoveContext;
  private readonly incumbent: Incumbent;
  private readonly given: Assignment;
  private readonly scale: CostScale;

  constructor(
    private readonly model: Model,
    private readonly options: SearchOptions,
  ) {
    const { from, seed, stream, phase } = options;
    const engine = new Engine(model);
    this.given = toAssignment(model.instance, from);
    // The thesis's methods walk through infeasible timetables freely, so only pins bind them.
    const freedom = new Freedom(
      model,
      phase ? undefined : engine.wiring,
      this.given,
      pinsOf(model.instance, from),
    );
    this.context = new MoveContext(engine, freedom, new Random(seed, stream));
    engine.load(this.context.complete(this.given));
    this.scale = costScaleOf(model);
    if (!phase) construct(this.context, this.given, this.scale);
    this.incumbent = new Incumbent(engine);
    this.incumbent.consider();
  }

  /** Goes up whenever the best timetable changes. */
  get revision(): number {
    return this.incumbent.revision;
  }

  /** The default method never ends by itself, unless there is nothing to decide. */
  run(allowance: Allowance): 'ended' | 'halted' {
    const { context, model, meter, incumbent, statistics, scale } = this;
    const { phase } = this.options;
    if (phase)
      return meter.run(allowance, () =>
        runPhase(
          new Walk({ model, context, meter, incumbent, statistics }, phase.adaptiveRelaxation),
          phase,
        ),
      );
    return meter.run(allowance, () => {
      const effort = this.options.staysNear
        ? 0
        : new FeasibilityPhase(context, incumbent, scale).run(meter);
      new ImprovementPhase(context, incumbent, scale, effort).run(meter);
    });
  }

  runFor(moves: number): Solution {
    this.run(() => moves - this.meter.moves);
    return this.best();
  }

  score(): Score {
    return this.incumbent.score();
  }

  best(): Solution {
    return { timetable: this.timetableOf(this.incumbent.assignment), score: this.score() };
  }

  /** Where a phase that ran to its end left off. By the thesis's cost alone it may beat the best. */
  last(): Solution {
    const { engine } = this.context;
    return { timetable: this.timetableOf(engine.state), score: engine.score() };
  }

  private timetableOf(assignment: Assignment): Timetable {
    const { instance } = this.model;
    return toTimetable(instance, assignment, pinsOf(instance, this.options.from));
  }
}
