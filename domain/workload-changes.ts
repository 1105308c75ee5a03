import { describeWeeks, type Meeting } from './meetings';
import type { Sentence } from './sentence';
import type { Week } from './week';
import { type Duty, sumOfHours, type Workload } from './workload';

/** What is different about one professor's load, or about the vacancies. */
export interface LoadChange {
  hoursBefore: number;
  /** By class's id, for those that they have now. */
  notes: Record<string, Sentence[] | undefined>;
  /** The classes that they no longer have. */
  lost: Pick<Duty, 'codes' | 'title'>[];
}

export interface WorkloadChanges {
  /** The published version that it is compared with. */
  number: number;
  /** By professor's id, for those with any change. */
  professors: Record<string, LoadChange | undefined>;
  vacancies: LoadChange | null;
  /** Those who taught then, and are not in the table now. */
  departed: string[];
}

/** By ids, since the week may have gained a day or a period meanwhile. */
function timesOf({ days, periods }: Week, meetings: Meeting[]): string {
  return meetings
    .map(({ day, period, duration }) => `${days[day].id}/${periods[period].id}/${duration}`)
    .sort()
    .join();
}

export function workloadChanges(
  before: Workload,
  after: Workload,
  number: number,
): WorkloadChanges {
  const holders = new Map<string, Set<string>>();
  for (const { name, duties } of before.professors)
    for (const { classId } of duties)
      holders.set(classId, (holders.get(classId) ?? new Set<string>()).add(name));
  const wereVacant = new Set(before.vacancies.map(({ classId }) => classId));

  const arrivalOf = ({ classId, colleagues }: Duty): Sentence => {
    const names = [...(holders.get(classId) ?? [])].filter((name) => !colleagues.includes(name));
    if (names.length > 0) return { key: 'workload.changes.takenFrom', values: { names } };
    return { key: `workload.changes.${wereVacant.has(classId) ? 'wasVacant' : 'new'}` };
  };
  const notesOn = (was: Duty, is: Duty): Sentence[] => {
    const notes: Sentence[] = [];
    const weeks = describeWeeks(was.weeks);
    if (timesOf(before.week, was.meetings) !== timesOf(after.week, is.meetings))
      notes.push({ key: 'workload.changes.retimed' });
    if (JSON.stringify(weeks) !== JSON.stringify(describeWeeks(is.weeks)))
      notes.push({ key: 'workload.changes.weeks', values: { weeks } });
    if (was.shareHours !== is.shareHours)
      notes.push({ key: 'workload.changes.share', values: { hours: was.shareHours } });
    return notes;
  };
  const changeOf = (earlier: Duty[], later: Duty[]): LoadChange | null => {
    const notes = later.flatMap((duty): [string, Sentence[]][] => {
      const was = earlier.find(({ classId }) => classId === duty.classId);
      const found = was ? notesOn(was, duty) : [arrivalOf(duty)];
      return found.length > 0 ? [[duty.classId, found]] : [];
    });
    const lost = earlier
      .filter((duty) => later.every(({ classId }) => classId !== duty.classId))
      .map(({ codes, title }) => ({ codes, title }));
    const hoursBefore = sumOfHours(earlier);
    if (notes.length === 0 && lost.length === 0 && hoursBefore === sumOfHours(later)) return null;
    return { hoursBefore, notes: Object.fromEntries(notes), lost };
  };

  const earlier = new Map(before.professors.map((load) => [load.professorId, load.duties]));
  const present = new Set(after.professors.map(({ professorId }) => professorId));
  return {
    number,
    professors: Object.fromEntries(
      after.professors.flatMap(({ professorId, duties }) => {
        const change = changeOf(earlier.get(professorId) ?? [], duties);
        return change ? [[professorId, change]] : [];
      }),
    ),
    vacancies: changeOf(before.vacancies, after.vacancies),
    departed: before.professors
      .filter(({ professorId, duties }) => duties.length > 0 && !present.has(professorId))
      .map(({ name }) => name),
  };
}
