import { type Instance, LAB_FOR_ALL, NO_LAB, NONE } from './instance';

/** The part of an assignment that decides who goes to the laboratory. */
export interface LabChoices {
  professor: Int32Array;
  /** For each class, which of its lessons goes to the laboratory if just one has to. */
  labChoice: Int32Array;
}

/** Works out which lessons are held in the laboratory, from the professors' answers. */
export class LabUse {
  /** The need that a lesson has whoever is chosen to teach it. */
  private readonly standingNeed: Uint8Array;

  constructor(private readonly instance: Instance) {
    const anyone = instance.problem.labDemand === 'any-professor';
    this.standingNeed = Uint8Array.from(instance.fixedProfessors, (fixed, lesson) => {
      if (lesson < instance.ownLessonCount && instance.offeringOf(lesson).needsLab)
        return LAB_FOR_ALL;
      const asked = anyone ? [...fixed, ...instance.activeProfessors] : fixed;
      return Math.max(NO_LAB, ...asked.map((professor) => instance.labNeedOf(professor, lesson)));
    });
  }

  /** Whether any choice of professor could send the lesson to the laboratory. */
  mayUseLab(lesson: number): boolean {
    const { instance } = this;
    if (this.standingNeed[lesson] !== NO_LAB) return true;
    return (
      instance.lessons[lesson].needsProfessor &&
      instance.problem.professors.some(
        (_, professor) => instance.labNeedOf(professor, lesson) !== NO_LAB,
      )
    );
  }

  usesLab(choices: LabChoices, lesson: number): boolean {
    const need = this.needOf(choices, lesson);
    if (need === NO_LAB || need === LAB_FOR_ALL) return need === LAB_FOR_ALL;
    // The first lesson with this need from the chosen one on, so that choosing a lesson
    // whose professor has no need does not make the need go away.
    const classIndex = this.instance.classOf[lesson];
    const siblings = this.instance.lessonsOfClass[classIndex];
    for (let position = choices.labChoice[classIndex]; ; position++) {
      const sibling = siblings[position % siblings.length];
      if (this.needOf(choices, sibling) === need) return sibling === lesson;
    }
  }

  needOf(choices: LabChoices, lesson: number): number {
    const professor = choices.professor[lesson];
    const chosenNeed = professor === NONE ? NO_LAB : this.instance.labNeedOf(professor, lesson);
    return Math.max(chosenNeed, this.standingNeed[lesson]);
  }
}
