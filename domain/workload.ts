import type { ClassWeeks } from './class-weeks';
import type { HourLimits } from './hour-limits';
import type { Meeting } from './meetings';
import { groupBy } from './names';
import type { Problem } from './problem';
import type { Level, Professor } from './professor';
import type { Sentence } from './sentence';
import type { Week } from './week';

/** A place that the solver fills: a class's first chosen professor is its share 0, the second its share 1. */
export interface Seat {
  lessonId: string;
  share: number;
}

/** One person's part in one class, or a part that nobody has. */
export interface Duty {
  classId: string;
  codes: string[];
  title: string;
  students: string[];
  meetings: Meeting[];
  weeks: ClassWeeks;
  /** In a week in which it meets: the whole class's, and this part's. */
  classHours: number;
  shareHours: number;
  /** This part's, averaged over the term. */
  hours: number;
  /** The class's other professors. */
  colleagues: string[];
  /** Null for a part that the set-up fixes. */
  seat: Seat | null;
}

export interface HoursWith {
  /** A department's name. */
  by: string;
  hours: number;
}

export interface ProfessorLoad extends HourLimits, Pick<Professor, 'reductions'> {
  professorId: string;
  name: string;
  contract: string;
  isOnLeave: boolean;
  /** In this department. */
  hours: number;
  /** In others, which count toward the limits too. Left out if there are none. */
  elsewhere?: HoursWith[];
  /** Positions in the week. */
  days: number[];
  duties: Duty[];
}

/** The workload table (distribuição de encargos). It holds nobody's answers. */
export interface Workload {
  week: Week;
  professors: ProfessorLoad[];
  /** Hours that wait for someone to be hired, and those whose professor is still to be chosen. */
  vacancies: Duty[];
  unassigned: Duty[];
}

/** How someone fared against their own answers. It is for coordinators and approvers alone. */
export interface Wishes {
  /** By class's id. None for a class that was fixed to them, or if they gave no answers. */
  levels: Record<string, Level | undefined>;
  /** The rules about them that the timetable does not keep. */
  unmet: Sentence[];
}

/** By professor's id. */
export type WishesByProfessor = Record<string, Wishes | undefined>;

/** A reduction's name may say why someone is away, which is for coordinators and for them. */
export function withUnnamedReductions(workload: Workload): Workload {
  const professors = workload.professors.map((load) => ({
    ...load,
    reductions:
      load.reductions.length > 0 ? [{ name: '', hours: sumOfHours(load.reductions) }] : [],
  }));
  return { ...workload, professors };
}

/** Hours add up in hundredths, so that sums never drift. */
export function sumOfHours(items: { hours: number }[]): number {
  return items.reduce((sum, { hours }) => sum + Math.round(hours * 100), 0) / 100;
}

export function hoursElsewhereOf(
  { elsewhere }: Pick<Problem, 'elsewhere'>,
  id: string,
): HoursWith[] {
  const own = (elsewhere?.hours ?? []).filter(({ professorId }) => professorId === id);
  return [...groupBy(own, ({ by }) => by)].map(([by, parts]) => ({ by, hours: sumOfHours(parts) }));
}

export type LimitedLoad = HourLimits & Pick<ProfessorLoad, 'hours' | 'elsewhere'>;

/** Above the most if positive, and below the least if negative. */
export function hoursBeyond({ least, most, elsewhere = [], ...here }: LimitedLoad): number {
  const hours = here.hours + sumOfHours(elsewhere);
  const within = Math.min(Math.max(hours, least ?? 0), most ?? Infinity);
  return Math.round((hours - within) * 100) / 100;
}

export interface WorkloadTotals extends HourLimits {
  professors: number;
  classes: number;
  taught: number;
  vacant: number;
  unassigned: number;
  /** Professors beyond their limits. */
  over: number;
  under: number;
}

export function totalsOf({ professors, vacancies, unassigned }: Workload): WorkloadTotals {
  const serving = professors.filter(({ isOnLeave }) => !isOnLeave);
  const limits = (side: keyof HourLimits): { hours: number }[] =>
    serving.flatMap(({ [side]: hours }) => (hours === null ? [] : { hours }));
  const duties = [...professors.flatMap((load) => load.duties), ...vacancies, ...unassigned];
  const hasCeiling = serving.length > 0 && limits('most').length === serving.length;
  return {
    professors: professors.length,
    classes: new Set(duties.map(({ classId }) => classId)).size,
    taught: sumOfHours(professors),
    vacant: sumOfHours(vacancies),
    unassigned: sumOfHours(unassigned),
    least: limits('least').length > 0 ? sumOfHours(limits('least')) : null,
    most: hasCeiling ? sumOfHours(limits('most')) : null,
    over: professors.filter((load) => hoursBeyond(load) > 0).length,
    under: professors.filter((load) => hoursBeyond(load) < 0).length,
  };
}
