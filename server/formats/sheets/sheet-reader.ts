import { isRefusal, Refusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Field, ImportReport, Meaning } from '@/domain/sheet-import';
import type { Layout } from './layout';
import { columnLetters, type TableRow } from './table';

/** After so many, more would not be read, and each may have searched for a near miss. */
const MOST_OBJECTIONS = 30;

/** A refusal that the coordinator can settle by saying which name was meant. */
export class NameInDoubt extends Refusal {
  constructor(
    sentence: Sentence,
    readonly offers: Meaning[],
  ) {
    super('bad-input', sentence);
  }
}

/** Reads a table's cells, and reports what it cannot take by file, row and column. */
export class SheetReader {
  private row: TableRow;
  private column?: number;

  constructor(
    private readonly name: string,
    readonly layout: Layout,
    private readonly report: ImportReport,
  ) {
    this.row = layout.header;
  }

  has(field: Field): boolean {
    return this.layout.columns.includes(field);
  }

  /** A row that is refused becomes an objection, and the rest are still read. */
  eachRow(read: (row: TableRow) => void, rows = this.layout.body): void {
    for (const row of rows) {
      if (this.report.objections.length >= MOST_OBJECTIONS) return;
      this.row = row;
      this.column = undefined;
      try {
        read(row);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        const offers = error instanceof NameInDoubt ? error.offers : [];
        this.report.objections.push({ sentence: this.located(error.sentence), offers });
      }
    }
  }

  /** Undefined for an empty cell. What `parse` refuses is reported at this cell. */
  cell<Value>(column: number, parse: (text: string) => Value): Value | undefined {
    const text = column === -1 ? '' : (this.row.cells.at(column) ?? '');
    if (text === '') return undefined;
    return this.at(column, () => parse(text));
  }

  at<Value>(column: number, work: () => Value): Value {
    this.column = column === -1 ? undefined : column;
    const value = work();
    this.column = undefined;
    return value;
  }

  optional<Value>(field: Field, parse: (text: string) => Value): Value | undefined {
    return this.cell(this.layout.columns.indexOf(field), parse);
  }

  required<Value>(field: Field, parse: (text: string) => Value): Value {
    return this.optional(field, parse) ?? this.refuse(field, 'sheets.emptyCell');
  }

  refuse(field: Field, key: string, values?: Sentence['values']): never {
    return this.at(this.layout.columns.indexOf(field), () => {
      throw new Refusal('bad-input', { key, values });
    });
  }

  note(list: 'skipped' | 'warnings', key: string, values?: Sentence['values']): void {
    this.report[list].push(this.located({ key, values }));
  }

  private located(cause: Sentence): Sentence {
    const { column, row, name } = this;
    const place: Sentence =
      column === undefined
        ? { key: 'sheets.atRow', values: { row: row.number, cause } }
        : {
            key: 'sheets.atCell',
            values: { row: row.number, column: columnLetters(column), cause },
          };
    return { key: 'place.file', values: { name, cause: place } };
  }
}
