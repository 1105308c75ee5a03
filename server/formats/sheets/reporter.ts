import { isRefusal, Refusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Column, ImportReport, Meaning, Question } from '@/domain/sheet-import';
import type { Layout } from './layout/layout';
import { columnLetters, type TableRow } from './table';

/** After so many, the fault is in how the table is read rather than in its rows. */
const MOST_OBJECTIONS = 200;
/** Of one sort, in one table. The rest are counted. */
const MOST_NOTES = 12;

/** A refusal that the coordinator can settle by saying which name was meant. */
export class NameInDoubt extends Refusal {
  constructor(
    sentence: Sentence,
    readonly offers: Meaning[],
  ) {
    super('bad-input', sentence);
  }
}

/** Reports what one table says that cannot be taken, by file, row and column. */
export class Reporter {
  private row: TableRow;
  private column?: number;
  private readonly tallies = new Map<string, { count: number }>();

  constructor(
    private readonly table: { position: number; name: string },
    readonly layout: Layout,
    private readonly report: ImportReport,
  ) {
    this.row = layout.header;
  }

  has(...fields: Column[]): boolean {
    return fields.some((field) => this.layout.columns.includes(field));
  }

  /** What is refused in a row becomes an objection, and other rows are still read. */
  inRow<Value>(row: TableRow, work: () => Value): Value | undefined {
    if (this.report.objections.length > MOST_OBJECTIONS) return undefined;
    this.pointAt(row);
    try {
      return work();
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.object(error);
      return undefined;
    }
  }

  /** For work that spans rows: what follows is about this one. */
  pointAt(row: TableRow): void {
    this.row = row;
    this.column = undefined;
  }

  /** What `work` refuses or notes is reported at this cell. */
  at<Value>(where: Column | number, work: () => Value): Value {
    const column = typeof where === 'number' ? where : this.layout.columns.indexOf(where);
    const outer = this.column;
    if (column !== -1) this.column = column;
    const value = work();
    this.column = outer;
    return value;
  }

  refuse(where: Column | number, key: string, values?: Sentence['values']): never {
    return this.at(where, () => {
      throw new Refusal('bad-input', { key, values });
    });
  }

  note(list: 'skipped' | 'warnings', key: string, values?: Sentence['values']): void {
    const tally = this.tallies.get(key) ?? { count: -MOST_NOTES };
    this.tallies.set(key, tally);
    tally.count++;
    if (tally.count <= 0 || this.row === this.layout.header)
      this.report[list].push(this.located({ key, values }));
    else if (tally.count === 1)
      this.report[list].push(this.inFile({ key: 'sheets.moreLikeIt', values: tally }));
  }

  /** About the whole table, and said once. */
  remark(list: 'warnings' | 'suspects', key: string, values?: Sentence['values']): void {
    if (!this.tallies.has(key)) this.report[list].push(this.inFile({ key, values }));
    this.tallies.set(key, { count: 0 });
  }

  ask(cause: Sentence, question: Omit<Question, 'sentence' | 'table'>): void {
    this.pointAt(this.layout.header);
    const sentence = this.at(question.columns[0], () => this.located(cause));
    this.report.questions.push({ ...question, sentence, table: this.table.position });
    if (!question.assumed) this.report.objections.push({ sentence, offers: [], isQuestion: true });
  }

  private object(refusal: Refusal): void {
    const { row, column, report } = this;
    const cell = column === undefined ? {} : { column, text: row.cells.at(column) ?? '' };
    const place =
      row === this.layout.header
        ? undefined
        : { table: this.table.position, row: row.number, ...cell };
    report.objections.push(
      report.objections.length < MOST_OBJECTIONS
        ? {
            sentence: this.located(refusal.sentence),
            offers: refusal instanceof NameInDoubt ? refusal.offers : [],
            place,
          }
        : { sentence: this.inFile({ key: 'sheets.moreObjections' }), offers: [] },
    );
  }

  private located(cause: Sentence): Sentence {
    const { column, row } = this;
    return this.inFile(
      column === undefined
        ? { key: 'sheets.atRow', values: { row: row.number, cause } }
        : {
            key: 'sheets.atCell',
            values: { row: row.number, column: columnLetters(column), cause },
          },
    );
  }

  private inFile(cause: Sentence): Sentence {
    return { key: 'place.file', values: { name: this.table.name, cause } };
  }
}
