import type { TermCalendar } from './class-weeks';
import { LIMITS } from './limits';
import type { Class, Lesson, Problem } from './problem';
import type { Contract } from './professor';
import { badInput } from './refusal';
import { openSharesOf } from './teaching-hours';

export function requireOrderedHours({
  leastHours: least,
  mostHours: most,
}: Pick<Contract, 'leastHours' | 'mostHours'>): void {
  if (least !== null && most !== null && least > most)
    throw badInput('problem.hoursBackwards', { least, most });
}

/** Shares give hours to the professors that the lessons have; they never add one. */
export function requireSharesTaught(offering: Class, lessons: Lesson[]): void {
  const { shares, toBeHired } = offering;
  if (shares.length === 0 && !toBeHired) return;
  const teaching = new Set(
    lessons.flatMap(({ fixedProfessorIds, needsProfessor }) => [
      ...fixedProfessorIds,
      ...(needsProfessor ? [null] : []),
    ]),
  );
  const sharing = shares.map(({ professorId }) => professorId);
  if (lessons.length > 0 && sharing.some((id) => !teaching.has(id)))
    throw badInput('problem.shareUntaught');
  if (toBeHired && [...teaching].some((id) => !sharing.includes(id)))
    throw badInput('problem.vacancyTaught');
  if (openSharesOf(offering) > LIMITS.openShares)
    throw badInput('problem.tooManyOpenShares', { limit: LIMITS.openShares });
}

export function requireDatesInTerm({ weeks }: Class, calendar: TermCalendar): void {
  if (typeof weeks === 'string') return;
  if (weeks.some(({ from, to }) => to < from)) throw badInput('problem.weeksBackwards');
  if (calendar.shareOf(weeks) === 0) throw badInput('problem.weeksOutsideTerm');
}

export function requireFixedStartFits({ fixedStart, duration }: Lesson, { week }: Problem): void {
  const first = week.periods.findIndex(({ id }) => id === fixedStart?.period);
  if (first >= 0 && first + duration > week.periods.length)
    throw badInput('problem.pastEndOfDay', { duration });
}
