import { roundHours, sumOfHours } from '@/domain/written/numbers';
import { LEAST_TERM_HOURS } from '../layout/settle-fields';
import type { SheetRecord } from '../records/record';
import type { Reporter } from '../reporter';

/** Brazilian terms are counted as so many weeks: 60, 64, 68, 72 and 80 hours are all 4 a week. */
const TERM_WEEKS = [15, 16, 17, 18, 20];

/** The weeks that divide most of these figures evenly. */
function weeksDividing(figures: number[]): number {
  const counts = TERM_WEEKS.map((weeks) => figures.filter((hours) => hours % weeks === 0).length);
  return TERM_WEEKS[counts.indexOf(Math.max(...counts))];
}

/** Turns one table's hours, for a week or for the term, into weekly ones. */
export class WeeklyHours {
  /** Whether professors' shares are of the term's hours. */
  readonly areSharesOfTerm: boolean;
  private readonly weeks: number;

  constructor(
    records: SheetRecord[],
    private readonly reporter: Reporter,
    shares: number[] = [],
  ) {
    this.areSharesOfTerm = shares.some((hours) => hours >= LEAST_TERM_HOURS);
    const totals = records.flatMap(({ termHours }) => termHours ?? []);
    this.weeks = weeksDividing(totals.length > 0 ? totals : shares);
  }

  /** Undefined if the row gives none. A class of half the weeks has its term's hours in those. */
  of({ hours, termHours, credits, weeks, lessons, duration }: SheetRecord): number | undefined {
    if (hours) return sumOfHours(hours);
    // Credits only stand in for hours, and say less than lessons do.
    if (termHours === undefined) return (lessons ?? duration) ? undefined : credits;
    return this.inAWeek(termHours * (typeof weeks === 'string' && weeks !== 'all' ? 2 : 1));
  }

  ofShare(hours: number): number {
    return this.areSharesOfTerm ? roundHours(hours / this.weeks) : hours;
  }

  inAWeek(termHours: number): number {
    const { weeks } = this;
    this.reporter.remark('warnings', 'sheets.termWeeks', { weeks, hours: weeks * 4 });
    return termHours === 0 ? 0 : Math.max(1, Math.round(termHours / weeks));
  }
}
