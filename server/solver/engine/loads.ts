import { LEVELS } from '@/domain/professor';
import { hourLoadsOf } from '../model/hour-loads';
import type { Column, Trail } from './trail';
import type { Wiring } from './wiring';

/** What each professor teaches, whenever that is. Hours and subjects are kept only if a check reads them. */
export class Loads {
  readonly lessons: Column;
  readonly byLevel: Column;
  readonly hours: Column;
  readonly subjects: Column;
  /** For professor × subject, their lessons of it. */
  private readonly bySubject: Column;
  private readonly chosenHours: Int32Array | undefined;
  private readonly subjectCount: number;
  private readonly subjectOf: Int32Array;

  static cellCount(wiring: Wiring): number {
    const { professors } = wiring.instance.problem;
    return professors.length * (3 + LEVELS.length + Loads.subjectsKept(wiring));
  }

  private static subjectsKept(wiring: Wiring): number {
    return wiring.watches('of-subjects') ? wiring.instance.problem.subjects.length : 0;
  }

  constructor(wiring: Wiring, trail: Trail) {
    const { instance } = wiring;
    const { length } = instance.problem.professors;
    this.subjectCount = Loads.subjectsKept(wiring);
    this.subjectOf = instance.subjectOf;
    this.lessons = trail.column(length);
    this.byLevel = trail.column(length * LEVELS.length);
    this.hours = trail.column(length);
    this.subjects = trail.column(length);
    this.bySubject = trail.column(length * this.subjectCount);

    const hourLoads = wiring.watches('of-hours') ? hourLoadsOf(instance) : undefined;
    this.chosenHours = hourLoads?.chosen;
    hourLoads?.standing.forEach((hours, professor) => this.hours.set(professor, hours));
    instance.fixedProfessors.forEach((professors, lesson) => {
      for (const professor of professors) this.count(lesson, professor, 1);
    });
  }

  /** Gives a lesson to its chosen professor (`change` 1), or takes it from them (-1). */
  book(lesson: number, professor: number, level: number, change: number): void {
    this.count(lesson, professor, change);
    this.byLevel.add(professor * LEVELS.length + level, change);
    if (this.chosenHours) this.hours.add(professor, change * this.chosenHours[lesson]);
  }

  /** As `book`, off the trail and but for subjects: it must be taken back before anything else is done. */
  pretend(lesson: number, professor: number, level: number, change: number): void {
    this.lessons.values[professor] += change;
    this.byLevel.values[professor * LEVELS.length + level] += change;
    if (this.chosenHours) this.hours.values[professor] += change * this.chosenHours[lesson];
  }

  private count(lesson: number, professor: number, change: number): void {
    this.lessons.add(professor, change);
    if (this.subjectCount === 0) return;
    const cell = professor * this.subjectCount + this.subjectOf[lesson];
    const others = this.bySubject.values[cell] + (change >> 1);
    this.bySubject.add(cell, change);
    if (others === 0) this.subjects.add(professor, change);
  }
}
