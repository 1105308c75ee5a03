import { ESSENTIAL } from '../scoring/compile';
import { NONE } from '../model/instance';
import type { MoveMix } from '../moves/move-mix';
import type { Part } from '../moves/parts';
import type { MoveContext } from '../moves/move-context';

const DRAWS_A_CHECK = 3;

/** The weights of one kind of violation, raised at most once in a survey. */
class Weights {
  /** For each entry with a weight, the survey that last raised it. */
  private readonly raisedIn = new Map<number, number>();

  constructor(
    private readonly weights: Int32Array,
    private readonly set: (entry: number, weight: number) => void,
  ) {}

  raise(entry: number, survey: number): void {
    if (this.raisedIn.get(entry) === survey) return;
    this.raisedIn.set(entry, survey);
    this.set(entry, this.weights[entry] + 1);
  }

  decay(share: number): void {
    for (const entry of this.raisedIn.keys()) {
      this.set(entry, Math.floor(this.weights[entry] * share));
      if (this.weights[entry] === 0) this.raisedIn.delete(entry);
    }
  }
}

/**
 * Constraint weighting, as in the breakout method and guided local search: an essential violation
 * weighs more at each survey that still finds it. A survey also lists the lessons in conflict.
 */
export class ConstraintWeighting {
  /** How many lessons the last survey listed, and how many surveys there have been. */
  count = 0;
  surveys = 0;
  private readonly lessons: Int32Array;
  private readonly essentialChecks: Int32Array;
  private readonly checks: Weights;
  private readonly clashes: Weights;
  private readonly closures: Weights;

  constructor(
    private readonly context: MoveContext,
    private readonly part: Part,
  ) {
    const { engine } = context;
    const { wiring, recounts, agendas } = engine;
    this.lessons = new Int32Array(4 * part.lessons.length + 64);
    this.essentialChecks = part.checks.filter((check) => wiring.recounts[check].tier === ESSENTIAL);
    this.checks = new Weights(recounts.weights, recounts.setWeight.bind(recounts));
    this.clashes = new Weights(agendas.weights, agendas.setWeight.bind(agendas));
    this.closures = new Weights(wiring.slotCosts.weights, engine.setClosureWeight.bind(engine));
  }

  /** Makes a move, which by this chance starts from a lesson that the last survey found in conflict. */
  propose(moves: MoveMix, focus: number): boolean {
    const { random } = this.context;
    return this.count > 0 && random.chance(focus)
      ? moves.proposeFor(this.lessons[random.below(this.count)])
      : moves.propose();
  }

  /** Lists the lessons in conflict, and raises the weight of each violation. */
  survey(): void {
    const { engine, instance, random } = this.context;
    const { recounts, wiring, state } = engine;
    this.count = 0;
    this.surveys++;
    for (const lesson of this.part.lessons) {
      for (const agenda of wiring.standingAgendas[lesson]) this.surveyClashes(lesson, agenda);
      if (state.professor[lesson] !== NONE) this.surveyChosen(lesson, state.professor[lesson]);
      if (state.room[lesson] !== NONE)
        this.surveyChosen(lesson, instance.firstRoomOwner + state.room[lesson]);
      if (state.inLab[lesson] === 1)
        for (const agenda of wiring.labAgendas) this.surveyClashes(lesson, agenda);
    }
    for (const number of this.essentialChecks) {
      if (recounts.counts.values[number] === 0) continue;
      this.checks.raise(number, this.surveys);
      const { check } = wiring.recounts[number];
      const suspects =
        check.family === 'relation' ? (check.inConflict?.(state) ?? check.lessons) : [];
      for (let draw = 0; draw < DRAWS_A_CHECK; draw++) {
        this.note(
          check.family === 'relation'
            ? suspects[random.below(suspects.length)]
            : this.context.anyLessonOf(check.owner),
        );
      }
    }
    engine.commit();
  }

  /** Keeps this share of every weight. */
  decay(share: number): void {
    for (const weights of [this.checks, this.clashes, this.closures]) weights.decay(share);
    this.context.engine.commit();
  }

  private surveyChosen(lesson: number, owner: number): void {
    const { engine, instance } = this.context;
    const first = owner * instance.slotCount + engine.state.start[lesson];
    for (let cell = first; cell < first + instance.duration[lesson]; cell++) {
      if (engine.wiring.slotCosts.essentialAt(cell) === 0) continue;
      this.note(lesson);
      this.closures.raise(cell, this.surveys);
    }
    this.surveyClashes(lesson, owner);
  }

  private surveyClashes(lesson: number, agenda: number): void {
    const { engine, instance } = this.context;
    const { agendas, wiring } = engine;
    const first = agenda * instance.slotCount + engine.state.start[lesson];
    for (let cell = first; cell < first + instance.duration[lesson]; cell++) {
      if (agendas.lessonsAt(cell) <= wiring.capacity[agenda]) continue;
      if (wiring.crowdCosts.essentialAt(agenda) === 0) return;
      this.note(lesson);
      this.clashes.raise(cell, this.surveys);
    }
  }

  private note(lesson: number): void {
    if (lesson === NONE || (this.count > 0 && this.lessons[this.count - 1] === lesson)) return;
    this.lessons[
      this.count < this.lessons.length ? this.count++ : this.context.random.below(this.count)
    ] = lesson;
  }
}
