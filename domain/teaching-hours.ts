import { hoursOf, usualHoursOf } from './clock';
import type { Class, Lesson } from './problem';
import type { Week } from './week';

/** Loads are summed in hundredths of an hour, so that they never drift. */
export const HOUR = 100;

/** What one lesson adds to the load of each of its professors, in hundredths of an hour. */
export interface LessonLoad {
  /** In the order of its fixed professors. */
  fixed: number[];
  /** For each professor that the solver chooses. */
  chosen: number[];
  /** For someone still to be hired. */
  vacant: number;
}

/** How many professors the solver chooses for a lesson of the class that needs any. */
export function openSharesOf({ shares }: Class): number {
  return Math.max(1, shares.filter(({ professorId }) => professorId === null).length);
}

function sumOf(amounts: number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

/** Whole numbers in these proportions that add up to the rounded total. */
function apportion(total: number, weights: number[]): number[] {
  const whole = sumOf(weights);
  let [reached, given] = [0, 0];
  return weights.map((weight) => {
    reached += weight;
    const part = whole === 0 ? 0 : Math.round((total * reached) / whole) - given;
    given += part;
    return part;
  });
}

/** Counts classes in teaching hours, by a week's periods. */
export class TeachingHours {
  private readonly usual: number;

  constructor(private readonly week: Week) {
    this.usual = usualHoursOf(week.periods);
  }

  /** A lesson with no fixed time counts as if it were in the week's usual periods. */
  ofLesson({ duration, fixedStart }: Pick<Lesson, 'duration' | 'fixedStart'>): number {
    if (!fixedStart) return duration * this.usual;
    const first = this.week.periods.findIndex(({ id }) => id === fixedStart.period);
    return sumOf(this.week.periods.slice(first, first + duration).map(hoursOf));
  }

  /** In a week in which it meets: as set, or what its active lessons add up to. */
  ofClass({ hours }: Pick<Class, 'hours'>, lessons: Lesson[]): number {
    return hours ?? sumOf(lessons.map((lesson) => this.ofLesson(lesson)));
  }

  /**
   * Shares a class's hours out, averaged over the term. Professors with no share of their own divide
   * what is left of each of their lessons equally.
   */
  loadsOf(offering: Class, lessons: Lesson[], shareOfTerm: number): LessonLoad[] {
    const { shares, toBeHired } = offering;
    const weights = lessons.map((lesson) => this.ofLesson(lesson));
    const scale = HOUR * shareOfTerm;
    const rest = Math.max(
      0,
      this.ofClass(offering, lessons) - sumOf(shares.map(({ hours }) => hours)),
    );
    const spread = (hours: number, isTheirs: (lesson: Lesson) => boolean): number[] =>
      apportion(
        hours * scale,
        lessons.map((lesson, position) => (isTheirs(lesson) ? weights[position] : 0)),
      );
    const named = new Map<string, number[]>();
    const open: number[][] = [];
    for (const { professorId, hours } of shares) {
      if (professorId === null) open.push(spread(hours, (lesson) => lesson.needsProfessor));
      else
        named.set(
          professorId,
          spread(hours, (lesson) => lesson.fixedProfessorIds.includes(professorId)),
        );
    }
    const rests = spread(rest, () => true);

    return lessons.map(({ fixedProfessorIds, needsProfessor }, position) => {
      const others =
        fixedProfessorIds.filter((id) => !named.has(id)).length +
        Number(needsProfessor && open.length === 0);
      const each = Math.round(rests[position] / Math.max(1, others));
      const chosen = open.length > 0 ? open.map((parts) => parts[position]) : [each];
      return {
        fixed: fixedProfessorIds.map((id) => named.get(id)?.[position] ?? each),
        chosen: needsProfessor ? chosen : [],
        vacant: toBeHired && others === 0 ? rests[position] : 0,
      };
    });
  }
}
