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
  /** In a text file, a separator inside a cell may have pushed the later cells along. */
  isText?: boolean;
}

/** Most cells need nothing done: Latin letters and signs, with single spaces between. */
const TIDY = /^(?!')[!-~¡-ÿ]+(?: [!-~¡-ÿ]+){0,50}$/;

/** One space between words, none around; no empty lines; and no quote that was put there to disarm a formula. */
export function tidyCell(text: string): string {
  if (TIDY.test(text)) return text;
  return text
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, (spaces) => (/[\r\n]/.test(spaces) ? '\n' : ' '))
    .trim()
    .replace(/^'(?=[=+\-@])/, '')
    .normalize('NFC');
}

/** A line break may part the things in a cell, but is no part of a name. */
export function oneLine(text: string): string {
  return text.replaceAll('\n', ' ');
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

  /** Call it before making a row of this width, or before widening one that was so wide `already`. */
  spend(width: number, already = 0): void {
    if (already === 0) this.rows++;
    this.cells += width - already;
    const { sheetRows: rows, sheetColumns: columns, sheetCells: cells } = LIMITS;
    if (this.rows > rows || width > columns || this.cells > cells)
      throw badInput('sheets.tooBig', { rows, columns, cells });
  }
}

/** Stands in a grid for a formula that was saved without its result. */
export const NO_STORED_VALUE = '#=?';
