import { LIMITS } from '@/domain/limits';
import { badInput } from '@/domain/refusal';

export interface TableRow {
  /** As the spreadsheet shows it, from 1. */
  number: number;
  cells: string[];
}

/** A CSV file or one worksheet, without its empty rows. */
export interface Table {
  file: string;
  /** The file's name, and the worksheet's. */
  name: string;
  rows: TableRow[];
}

/** One space between words, none around; and no quote that was put there to disarm a formula. */
export function tidyCell(text: string): string {
  return text
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'(?=[=+\-@])/, '')
    .normalize('NFC');
}

/** A is 0. */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** Holds one file to the limits on rows, columns and cells, as it is read. */
export class CellBudget {
  private rows = 0;
  private cells = 0;

  /** Call it with a row's width before making the row. */
  spend(width: number): void {
    this.rows++;
    this.cells += width;
    const { sheetRows: rows, sheetColumns: columns, sheetCells: cells } = LIMITS;
    if (this.rows > rows || width > columns || this.cells > cells)
      throw badInput('sheets.tooBig', { rows, columns, cells });
  }
}
