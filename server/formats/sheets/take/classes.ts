import { byId } from '@/domain/names';
import type { Class } from '@/domain/problem';
import type { Choices, ImportReport } from '@/domain/sheet-import';
import { TeachingHours } from '@/domain/teaching-hours';
import type { Placement } from '@/domain/timetable';
import type { WeekFit } from '@/domain/week-fit';
import type { SheetRecord } from '../records/record';
import type { Reporter } from '../reporter';
import { ClassBook } from './class-book';
import { ClassRows } from './class-rows';
import type { TermDraft } from './term-draft';
import { WeeklyHours } from './weekly-hours';
import { ClassEntry } from './class-entry';
import { takeFacts } from './class-facts';
import { listedLessons, shapeLessons } from './class-lessons';
import { takePeople } from './class-people';
import { takePlaces } from './class-places';

function takeClass(entry: ClassEntry): void {
  const { reporter, isPlacing, rows } = entry;
  const listed = isPlacing && reporter.has('id', 'lesson') ? listedLessons(entry) : undefined;
  const said = listed ?? shapeLessons(entry);
  reporter.pointAt(rows[0].record.row);
  if (!listed) takeFacts(entry, said);
  takePlaces(
    entry,
    said,
    reporter.at('professor', () => takePeople(entry, said)),
  );
}

/** What holds for all of an import's tables of classes. */
export class Offerings {
  readonly book: ClassBook;
  readonly counter: TeachingHours;
  readonly placements = new Map<string, Placement>();
  /** The professors that an earlier table gave a class's draft, for a later one that gives only times. */
  readonly drafted = new Map<Class, string[]>();
  readonly given: ImportReport['given'] = {};
  hasTimetable = false;

  /** If `isPreviewed`, the coordinator sees each change before it is made, so more may change. */
  constructor(
    readonly term: TermDraft,
    readonly fit: WeekFit,
    readonly chosen: Choices['given'],
    readonly isPreviewed: boolean,
    readonly isNewTerm: boolean,
  ) {
    this.book = new ClassBook(term.problem);
    this.counter = new TeachingHours(fit.week);
  }

  take(records: SheetRecord[], reporter: Reporter): void {
    const { byClass } = new ClassRows(records, reporter, this.term, this.book, this.fit);
    const shares = [...byClass.values()]
      .flat()
      .flatMap(({ people = [] }) => people.flatMap(({ hours }) => hours ?? []));
    const table = {
      reporter,
      weekly: new WeeklyHours(records, reporter, shares),
      professors: byId(this.term.problem.professors),
    };
    this.hasTimetable ||= reporter.layout.kind === 'timetable';
    for (const [offering, rows] of byClass)
      reporter.inRow(rows[0].record.row, () =>
        takeClass(new ClassEntry(this, table, offering, rows)),
      );
  }
}
