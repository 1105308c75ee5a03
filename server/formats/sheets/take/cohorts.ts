import { groupBy } from '@/domain/names';
import type { StudentSet } from '@/domain/problem';
import { type Shift, SHIFTS } from '@/domain/week';
import { isSection, LOOKS } from '../layout/looks';
import type { SheetRecord } from '../records/record';
import type { Reporter } from '../reporter';
import type { TermDraft } from './term-draft';

/** Students who attend together take about this many subjects. */
const SUBJECTS_OF_A_COHORT = { least: 3, most: 20 };

const subjectKey = ({ subject, code }: SheetRecord): string => `${subject} ${code}`;

/** Finds each row's students: as named, or as its programme, its semester and its class's name show. */
export class Cohorts {
  private readonly isClassACohort: boolean;
  /** For each cohort and subject, the names of its classes. */
  private readonly sections: Map<string, Set<string | undefined>>;
  private readonly shifts = new Map<StudentSet, Shift[]>();

  constructor(
    records: SheetRecord[],
    private readonly reporter: Reporter,
    private readonly term: TermDraft,
  ) {
    const named = [
      ...groupBy(
        records.filter((record) => record.class),
        (record) => `${record.stage}\t${record.class}`,
      ).values(),
    ];
    const isCohort = ([first, ...rest]: SheetRecord[]): boolean => {
      const subjects = new Set([first, ...rest].map(subjectKey)).size;
      const isTelling =
        !isSection(first.class ?? '') &&
        (Boolean(first.stage) || !LOOKS.shifts?.(first.class ?? ''));
      return (
        isTelling && subjects >= SUBJECTS_OF_A_COHORT.least && subjects <= SUBJECTS_OF_A_COHORT.most
      );
    };
    this.isClassACohort =
      !reporter.has('students') && named.filter(isCohort).length * 2 > named.length;
    const bySubject = groupBy(records, (record) => `${this.nameOf(record)}\t${subjectKey(record)}`);
    this.sections = new Map(
      [...bySubject].map(([key, own]) => [key, new Set(own.map((record) => record.class))]),
    );
  }

  /** Undefined if the row does not say. */
  of(record: SheetRecord): string[] | undefined {
    const { reporter, term } = this;
    const { students, programme, shifts } = record;
    const sets = students
      ? reporter.at('students', () => term.studentSetsIn(students, reporter))
      : this.implied(record);
    for (const set of sets ?? []) {
      set.programme ||= programme ?? '';
      if (!shifts || (set.shifts.length > 0 && !this.shifts.has(set))) continue;
      const all = [...(this.shifts.get(set) ?? []), ...(shifts.length > 0 ? shifts : SHIFTS)];
      this.shifts.set(set, all);
      set.shifts =
        new Set(all).size === SHIFTS.length ? [] : SHIFTS.filter((shift) => all.includes(shift));
    }
    if (shifts?.length && !sets && !record.meetings?.length)
      reporter.remark('warnings', 'sheets.shiftWithoutStudents');
    return sets?.map(({ id }) => id);
  }

  private nameOf({ programme, stage, class: name, row }: SheetRecord): string | undefined {
    const cohort = this.isClassACohort ? name : undefined;
    if (!stage && !cohort) return undefined;
    const shift = row.cells[this.reporter.layout.columns.indexOf('shifts')];
    return [programme, stage, cohort, shift].filter(Boolean).join(' ');
  }

  private implied(record: SheetRecord): StudentSet[] | undefined {
    const { reporter, term } = this;
    const name = this.nameOf(record);
    if (!name) return undefined;
    term.saysMore = true;
    const called = (text: string): StudentSet =>
      term.studentSets.find(text) ?? term.studentSets.add(text);
    const whole = called(name);
    reporter.remark('warnings', 'sheets.cohortsMade', { name });
    // A student takes just one of a subject's classes, so those may meet at once.
    if (!record.class || (this.sections.get(`${name}\t${subjectKey(record)}`)?.size ?? 0) < 2)
      return [whole];
    const part = called(`${name} · ${record.class}`);
    if (!whole.subsetIds.includes(part.id)) whole.subsetIds.push(part.id);
    return [part];
  }
}
