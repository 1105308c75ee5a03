import type { HourLimits } from './hour-limits';
import { describeMeetings, describeWeeks, shortDayNames } from './meetings';
import type { Sentence } from './sentence';
import {
  type Duty,
  hoursBeyond,
  type LimitedLoad,
  type ProfessorLoad,
  sumOfHours,
  totalsOf,
  type Wishes,
  type WishesByProfessor,
  withUnnamedReductions,
  type Workload,
} from './workload';
import type { LoadChange, WorkloadChanges } from './workload-changes';

export interface WorkloadTable {
  workload: Workload;
  /** Null for readers who may not see them. */
  wishes: WishesByProfessor | null;
  /** Null until a version has been published. */
  changes: WorkloadChanges | null;
}

/** What may be put before the professors: no answers, and no reasons for reductions. */
export function forMeeting({ workload, changes }: WorkloadTable): WorkloadTable {
  return { workload: withUnnamedReductions(workload), wishes: null, changes };
}

/** The rows of one professor; or, with no `load`, of the vacancies or of the classes that have nobody yet. */
export interface Block {
  key: string;
  name: string;
  duties: Duty[];
  hours: number;
  load?: ProfessorLoad;
  wishes?: Wishes;
  change?: LoadChange | null;
}

export function codedTitleOf({ codes, title }: Pick<Duty, 'codes' | 'title'>): string {
  return `${codes.join(' / ')} ${title}`.trim();
}

/** The workload table's cells in words, the same on screen, on paper and in a terminal. */
export class WorkloadWords {
  private readonly dayNames: string[];

  constructor(
    readonly table: WorkloadTable,
    readonly say: (sentence: Sentence) => string,
  ) {
    this.dayNames = shortDayNames(table.workload.week, say);
  }

  get blocks(): Block[] {
    const { workload, wishes, changes } = this.table;
    const untaken = (key: string, duties: Duty[], change?: LoadChange | null): Block[] =>
      duties.length > 0 || change
        ? [{ key: `:${key}`, name: this.word(key), duties, hours: sumOfHours(duties), change }]
        : [];
    return [
      ...workload.professors.map((load) => ({
        key: load.professorId,
        name: load.name,
        duties: load.duties,
        hours: load.hours,
        load,
        wishes: wishes?.[load.professorId],
        change: changes?.professors[load.professorId],
      })),
      ...untaken('toBeHired', workload.vacancies, changes?.vacancies),
      ...untaken('unassigned', workload.unassigned),
    ];
  }

  hours(hours: number): string {
    return this.word('hours', { hours });
  }

  /** Empty for someone who has none. */
  limits({ least, most }: HourLimits): string {
    if (most === null) return least === null ? '' : this.word('limits.least', { least });
    if (!least) return this.word('limits.most', { most });
    return this.word(least === most ? 'limits.exactly' : 'limits.between', { least, most });
  }

  /** Empty for someone within their limits. */
  standing(load: LimitedLoad): string {
    const hours = hoursBeyond(load);
    return hours === 0 ? '' : this.word(hours > 0 ? 'over' : 'under', { hours: Math.abs(hours) });
  }

  /** Their contract, and what is taken off it. */
  terms(load: ProfessorLoad): string[] {
    return [
      load.contract,
      load.isOnLeave ? this.word('onLeave') : '',
      ...this.reductions(load),
      ...(load.elsewhere ?? []).map(({ by, hours }) => this.word('elsewhere', { by, hours })),
    ].filter(Boolean);
  }

  reductions({ reductions }: ProfessorLoad): string[] {
    return reductions.map(({ name, hours }) =>
      this.word('reduction', { name: name || this.word('unnamedReduction'), hours }),
    );
  }

  days({ days }: ProfessorLoad): string {
    return days.map((day) => this.dayNames[day]).join(', ');
  }

  times({ meetings }: Duty): string[] {
    if (meetings.length === 0) return [this.word('noTime')];
    return describeMeetings(this.table.workload.week, this.dayNames, meetings);
  }

  /** Empty for the whole term. */
  weeks({ weeks }: Duty): string {
    return weeks === 'all' ? '' : this.say(describeWeeks(weeks));
  }

  /** Why it counts for less than the class's hours, if it does. */
  share(duty: Duty): string[] {
    const { classHours, shareHours, hours, colleagues } = duty;
    const part = { share: shareHours, whole: classHours };
    const isPart = colleagues.length > 0 || shareHours !== classHours;
    return [
      isPart && this.word(colleagues.length > 0 ? 'sharedWith' : 'share', { ...part, colleagues }),
      duty.weeks !== 'all' &&
        (hours === shareHours
          ? this.weeks(duty)
          : this.word('partTerm', { weeks: this.weeks(duty), hours: shareHours })),
    ].filter((line) => line !== false);
  }

  /** Empty for a class that nobody has. */
  level({ classId, seat }: Duty, { load, wishes }: Block): string {
    const level = wishes?.levels[classId];
    if (level) return this.say({ key: `levels.${level}` });
    return load ? this.word(seat ? 'unanswered' : 'fixed') : '';
  }

  notes({ classId }: Duty, { change }: Block): string[] {
    return change?.notes[classId]?.map(this.say) ?? [];
  }

  /** Empty if the total is as it was. */
  hoursBefore({ hours, change }: Block): string {
    if (!change || change.hoursBefore === hours) return '';
    return this.word('changes.hours', { hours: change.hoursBefore });
  }

  /** Empty if nothing was lost. */
  lost({ change }: Block): string {
    if (!change?.lost.length) return '';
    return this.word('changes.lost', { classes: change.lost.map(codedTitleOf) });
  }

  /** Empty until a version has been published. */
  get changes(): string[] {
    if (!this.table.changes) return [];
    const { number, professors, departed } = this.table.changes;
    return [
      this.word('changes.since', { number, count: Object.keys(professors).length }),
      ...(departed.length > 0 ? [this.word('changes.departed', { names: departed })] : []),
    ];
  }

  get totals(): string[] {
    const totals = totalsOf(this.table.workload);
    const { professors, classes, taught, vacant, unassigned, over, under } = totals;
    const limits = this.limits(totals);
    return [
      this.word('totals.taught', { professors, classes, hours: taught }),
      limits && this.word('totals.limits', { limits, over, under, outside: over + under }),
      vacant > 0 ? this.word('totals.vacant', { hours: vacant }) : '',
      unassigned > 0 ? this.word('totals.unassigned', { hours: unassigned }) : '',
    ].filter(Boolean);
  }

  word(key: string, values?: Sentence['values']): string {
    return this.say({ key: `workload.${key}`, values });
  }
}
