import { ESSENTIAL } from '../compile';
import { NONE } from '../instance';
import type { Workbench } from '../moves/workbench';

/** Finds the lessons behind the essential violations, and holds a growing grudge against those that last. */
export class Troubles {
  private readonly lessons: Int32Array;
  private count = 0;
  private readonly essentialChecks: Int32Array;
  private readonly begrudgedChecks = new Set<number>();
  private readonly begrudgedCells = new Set<number>();
  private readonly seenCells = new Set<number>();

  constructor(private readonly bench: Workbench) {
    const { recounts } = bench.engine.wiring;
    this.lessons = new Int32Array(4 * bench.instance.lessons.length + 64);
    this.essentialChecks = Int32Array.from(
      [...recounts.keys()].filter((check) => recounts[check].tier === ESSENTIAL),
    );
  }

  /** A lesson in trouble when they were last surveyed, or NONE. */
  any(): number {
    return this.count === 0 ? NONE : this.lessons[this.bench.random.below(this.count)];
  }

  /** Lists the lessons in trouble, and adds to the grudge against each violation. */
  survey(): void {
    const { engine, instance } = this.bench;
    const { recounts, wiring, state } = engine;
    this.count = 0;
    this.seenCells.clear();
    for (let lesson = 0; lesson < instance.lessons.length; lesson++) {
      for (const agenda of wiring.standingAgendas[lesson]) this.surveyClashes(lesson, agenda);
      if (state.professor[lesson] !== NONE) this.surveyClashes(lesson, state.professor[lesson]);
      if (state.room[lesson] !== NONE)
        this.surveyClashes(lesson, instance.firstRoomOwner + state.room[lesson]);
      if (state.inLab[lesson] === 1)
        for (const agenda of wiring.labAgendas) this.surveyClashes(lesson, agenda);
    }
    for (const number of this.essentialChecks) {
      if (recounts.counts.values[number] === 0) continue;
      recounts.setGrudge(number, recounts.grudges[number] + 1);
      this.begrudgedChecks.add(number);
      const { check } = wiring.recounts[number];
      for (let draw = 0; draw < 3; draw++) {
        this.note(
          check.family === 'relation'
            ? check.lessons[this.bench.random.below(check.lessons.length)]
            : this.bench.anyLessonOf(check.owner),
        );
      }
    }
    engine.commit();
  }

  /** Keeps this share of every grudge. */
  forgive(share: number): void {
    const { engine } = this.bench;
    for (const [holder, begrudged] of [
      [engine.recounts, this.begrudgedChecks],
      [engine.agendas, this.begrudgedCells],
    ] as const) {
      for (const entry of begrudged) {
        holder.setGrudge(entry, Math.floor(holder.grudges[entry] * share));
        if (holder.grudges[entry] === 0) begrudged.delete(entry);
      }
    }
    engine.commit();
  }

  private surveyClashes(lesson: number, agenda: number): void {
    const { engine, instance } = this.bench;
    const { agendas, wiring } = engine;
    const start = engine.state.start[lesson];
    for (let slot = start; slot < start + instance.duration[lesson]; slot++) {
      const cell = agenda * instance.slotCount + slot;
      if (agenda < instance.owners.length && wiring.slotCosts.essentialAt(cell) > 0)
        this.note(lesson);
      if (
        agendas.occupant(agenda, slot) !== NONE ||
        agendas.excessAt(cell) === 0 ||
        wiring.crowdCosts.essentialAt(agenda) === 0
      )
        continue;
      this.note(lesson);
      if (this.seenCells.has(cell)) continue;
      this.seenCells.add(cell);
      this.begrudgedCells.add(cell);
      agendas.setGrudge(cell, agendas.grudges[cell] + 1);
    }
  }

  private note(lesson: number): void {
    if (lesson === NONE || (this.count > 0 && this.lessons[this.count - 1] === lesson)) return;
    this.lessons[
      this.count < this.lessons.length ? this.count++ : this.bench.random.below(this.count)
    ] = lesson;
  }
}
