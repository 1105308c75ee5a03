import { isDeepStrictEqual } from 'node:util';
import type { Class, Lesson } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import type { Given, Standing } from '@/domain/sheet-import';
import type { Reporter } from '../reporter';
import type { ClassRow, Person, Session } from './class-rows';
import { peopleOf } from './class-staff';
import { WeeklyHours } from './weekly-hours';
import type { Offerings } from './classes';

export interface TableOfClasses {
  reporter: Reporter;
  weekly: WeeklyHours;
  professors: Map<string, Professor>;
}

/** A lesson, and what the rows say of it in particular. */
export interface Said {
  lesson: Lesson;
  session?: Session;
  row?: ClassRow;
}

/** All that one table says of one class. */
export class ClassEntry {
  readonly reporter: Reporter;
  readonly isNew: boolean;
  /** Whether the table only places a class that is described elsewhere. */
  readonly isPlacing: boolean;
  readonly rows: ClassRow[];
  readonly people: Person[] | undefined;

  constructor(
    readonly all: Offerings,
    readonly table: TableOfClasses,
    readonly offering: Class,
    rows: ClassRow[],
  ) {
    this.reporter = table.reporter;
    this.isNew = all.book.allLessonsOf(offering).length === 0;
    this.isPlacing = !this.isNew && table.reporter.layout.kind === 'timetable';
    this.rows = this.withoutRepeats(rows);
    this.people = peopleOf(this.rows);
    const isPlain =
      this.people?.every(({ who, hours }) => who === 'named' && hours === undefined) ?? true;
    const isTimed = this.rows.some(({ sessions, roomId }) => sessions.length > 0 || roomId);
    if (!this.isPlacing && (this.rows.length > 1 || !isPlain || isTimed)) all.term.saysMore = true;
  }

  /** What the rows say of a fact on which they may not disagree. */
  agreed<Value>(
    field: Parameters<Reporter['at']>[0],
    valueOf: (row: ClassRow) => Value | undefined,
  ): Value | undefined {
    const [first, ...rest] = this.rows.filter((row) => valueOf(row) !== undefined);
    const other = rest.find((row) => !isDeepStrictEqual(valueOf(row), valueOf(first)));
    if (!other) return this.rows.includes(first) ? valueOf(first) : undefined;
    this.reporter.pointAt(other.record.row);
    return this.reporter.refuse(field, 'sheets.contradicts', { row: first.record.row.number });
  }

  standingOf(given: Given): Standing | undefined {
    const { chosen, isPreviewed, isNewTerm } = this.all;
    // Only a new term gets the rule that keeps the solver from handing any class to anyone.
    const usual =
      this.reporter.layout.kind === 'timetable' &&
      isPreviewed &&
      (given !== 'professors' || isNewTerm)
        ? 'draft'
        : 'fixed';
    const standing = chosen?.[given] ?? (this.isPlacing ? undefined : usual);
    this.all.given[given] ??= standing ?? 'draft';
    return standing;
  }

  refuseAt({ row, meeting }: Session, key: string, values?: Record<string, number>): never {
    this.reporter.pointAt(row.record.row);
    return this.reporter.refuse(meeting.column, key, values);
  }

  private withoutRepeats(rows: ClassRow[]): ClassRow[] {
    if (rows.length === 1) return rows;
    const seen = new Map<string, ClassRow>();
    return rows.filter((row) => {
      const {
        record: { row: source, subject, professor, students, class: name, ...facts },
        people,
        setIds,
      } = row;
      const says = JSON.stringify([
        facts,
        people?.map(({ id, who, hours }) => [id ?? who, hours]),
        setIds,
      ]);
      const earlier = seen.get(says);
      if (!earlier) seen.set(says, row);
      else
        this.reporter.inRow(source, () =>
          this.reporter.note('skipped', 'sheets.repeatedRow', { row: earlier.record.row.number }),
        );
      return !earlier;
    });
  }
}
