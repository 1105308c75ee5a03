import type { State } from '../scoring/checks';
import { runOfBits } from '../model/bits';
import { type Instance, NONE } from '../model/instance';

export function tagFilter(instance: Instance, tagIds: string[]): (lesson: number) => boolean {
  return (lesson) => instance.lessons[lesson].tagIds.some((id) => tagIds.includes(id));
}

/** Some of one owner's lessons, laid out by day on demand. It follows the solver's choice of professor. */
export class DayPlan {
  readonly lessons: number[];
  private readonly isStanding: boolean[];
  private readonly days: Int32Array;

  constructor(
    private readonly instance: Instance,
    private readonly owner: number,
    isWanted: (lesson: number) => boolean = (): boolean => true,
  ) {
    const isProfessor = instance.owners[owner].kind === 'professor';
    this.lessons = instance.lessonsOpenTo(owner).filter(isWanted);
    this.isStanding = this.lessons.map(
      (lesson) => !isProfessor || instance.fixedProfessors[lesson].includes(owner),
    );
    this.days = new Int32Array(instance.dayCount);
  }

  /** The start of the lesson at this position, or NONE if it is not placed or not theirs. */
  startOf(position: number, { start, professor }: State): number {
    const lesson = this.lessons[position];
    return this.isStanding[position] || professor[lesson] === this.owner ? start[lesson] : NONE;
  }

  /** The busy periods of each day, good until the next call. */
  masks(state: State): Int32Array {
    const { dayOf, periodOf, duration } = this.instance;
    for (let day = 0; day < this.days.length; day++) this.days[day] = 0;
    for (let position = 0; position < this.lessons.length; position++) {
      const start = this.startOf(position, state);
      if (start !== NONE)
        this.days[dayOf[start]] |= runOfBits(periodOf[start], duration[this.lessons[position]]);
    }
    return this.days;
  }

  /** Only each lesson's first period, or only its last, good until the next call. */
  edges(state: State, edge: 'first' | 'last'): Int32Array {
    const { dayOf, periodOf, duration } = this.instance;
    for (let day = 0; day < this.days.length; day++) this.days[day] = 0;
    for (let position = 0; position < this.lessons.length; position++) {
      const start = this.startOf(position, state);
      const offset = edge === 'first' ? 0 : duration[this.lessons[position]] - 1;
      if (start !== NONE) this.days[dayOf[start]] |= 1 << (periodOf[start] + offset);
    }
    return this.days;
  }

  maskOn(day: number, state: State): number {
    return this.masks(state)[day];
  }
}
