import type { Score } from '@/domain/score';
import type { Timetable } from '@/domain/timetable';
import { pinsOf, toAssignment, toTimetable } from './assignment';
import type { Model } from './compile';
import { Engine } from './engine/engine';
import { Annealing, BATCH } from './methods/annealing';
import { costScaleOf } from './methods/cost-scale';
import { Incumbent } from './methods/incumbent';
import { Freedom } from './moves/freedom';
import { MoveMix } from './moves/move-mix';
import { Workbench } from './moves/workbench';
import { Random } from './random';

export interface Solution {
  timetable: Timetable;
  score: Score;
}

/** One thread's search, advanced a little at a time by a caller that owns the clock. */
export class Search {
  moves = 0;
  private readonly incumbent: Incumbent;
  private readonly method: Annealing;
  private readonly hasChoices: boolean;

  constructor(
    private readonly model: Model,
    private readonly from: Timetable,
    seed: number,
    lane = 0,
  ) {
    const engine = new Engine(model);
    const given = toAssignment(model.instance, from);
    const freedom = new Freedom(model, engine.wiring, given, pinsOf(model.instance, from));
    const bench = new Workbench(engine, freedom, new Random(seed, lane));
    const mix = new MoveMix(bench);
    engine.load(bench.complete(given));
    this.incumbent = new Incumbent(engine);
    this.incumbent.consider();
    this.method = new Annealing(bench, mix, this.incumbent, costScaleOf(model));
    this.hasChoices = mix.size > 0;
  }

  /** Goes up whenever the best timetable changes. */
  get revision(): number {
    return this.incumbent.revision;
  }

  /** Makes a batch of moves, given how many more there is room for; false if nothing can change. */
  advance(movesLeft: number): boolean {
    if (!this.hasChoices) return false;
    const moveCount = Math.min(BATCH, Math.ceil(movesLeft));
    this.method.advance(moveCount, movesLeft);
    this.moves += moveCount;
    return true;
  }

  score(): Score {
    return this.incumbent.score();
  }

  best(): Solution {
    const { instance } = this.model;
    return {
      timetable: toTimetable(instance, this.incumbent.assignment, pinsOf(instance, this.from)),
      score: this.score(),
    };
  }
}
