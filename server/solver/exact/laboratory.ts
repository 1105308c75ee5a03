import { type Assignment, emptyAssignment } from '../model/assignment';
import { LAB_FOR_ALL, NO_LAB, NONE } from '../model/instance';
import { LabUse } from '../model/lab-use';
import { type Decisions, sumAt } from './decisions';
import { minus, type Sum, sumOf } from './program';

/** Which lessons are held in the laboratory, and when. */
export class Laboratory {
  /** For each lesson and start, whether it starts there and in the laboratory. */
  readonly starts: Map<number, Sum>[];
  /** For the lessons that may be, whether each is the one that its class holds there. */
  private readonly chosen = new Map<number, number>();

  constructor(private readonly decisions: Decisions) {
    const { instance, program } = decisions;
    const labUse = new LabUse(instance);
    const trial = emptyAssignment(instance);
    const needWith = (professor: number, lesson: number): number => {
      trial.professor[lesson] = professor;
      return labUse.needOf(trial, lesson);
    };
    const needsOne = instance.lessons.map((): Sum => []);
    this.starts = instance.lessons.map(({ needsProfessor }, lesson) => {
      const teachers = needsProfessor ? [...decisions.professors[lesson].keys()] : [NONE];
      const taughtAt = (start: number, hasNeed: (need: number) => boolean): Sum =>
        teachers
          .filter((professor) => hasNeed(needWith(professor, lesson)))
          .flatMap((professor) =>
            sumAt(
              professor === NONE
                ? decisions.starts[lesson]
                : decisions.visits[professor].get(lesson),
              [start],
            ),
          );
      const starts = new Map<number, Sum>();
      const chosenAt: Sum = [];
      for (const start of decisions.starts[lesson].keys()) {
        const asked = taughtAt(start, (need) => need !== NO_LAB && need !== LAB_FOR_ALL);
        const chosenHere = asked.length > 0 ? sumOf([program.share()]) : [];
        if (asked.length > 0) program.atMost(minus(chosenHere, asked), 0);
        needsOne[lesson].push(...asked);
        chosenAt.push(...chosenHere);
        starts.set(start, [...taughtAt(start, (need) => need === LAB_FOR_ALL), ...chosenHere]);
      }
      if (chosenAt.length > 0) {
        this.chosen.set(lesson, program.binary());
        program.equal(minus(chosenAt, sumAt(this.chosen, [lesson])), 0);
      }
      return starts;
    });
    for (const lessons of instance.lessonsOfClass) {
      const anyChosen = sumAt(this.chosen, lessons);
      if (anyChosen.length === 0) continue;
      program.atMost(anyChosen, 1);
      for (const lesson of lessons) program.atMost(minus(needsOne[lesson], anyChosen), 0);
    }
  }

  holds(lesson: number): Sum {
    return [...this.starts[lesson].values()].flat();
  }

  readInto({ labChoice }: Assignment, values: Float64Array): void {
    const { classOf, lessonsOfClass } = this.decisions.instance;
    for (const [lesson, column] of this.chosen) {
      if (values[column] > 0.5)
        labChoice[classOf[lesson]] = lessonsOfClass[classOf[lesson]].indexOf(lesson);
    }
  }
}
