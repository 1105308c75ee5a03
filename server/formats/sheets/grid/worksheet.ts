import { LIMITS } from '@/domain/limits';
import { badInput } from '@/domain/refusal';
import { type CellBudget, type TableRow, tidyCell } from '../table';

/** Rows from 1 and columns from 0, both ends included. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** Gathers a worksheet's cells within the limits on size. Empty rows cost nothing. */
export class Worksheet {
  private readonly rows = new Map<number, string[]>();
  private readonly merges: Range[] = [];
  private width = 0;
  private last = 0;

  constructor(private readonly budget: CellBudget) {}

  put(number: number, column: number, value: string): void {
    const text = tidyCell(value);
    if (text === '') return;
    const cells = this.rows.get(number) ?? [];
    if (column >= cells.length) this.budget.spend(column + 1, cells.length);
    while (cells.length < column) cells.push('');
    cells[column] = text;
    this.rows.set(number, cells);
    this.width = Math.max(this.width, column + 1);
    this.last = Math.max(this.last, number);
  }

  merge(range: Range): void {
    this.merges.push(range);
  }

  /** A merged cell's text fills its range, as far as the sheet has anything in it. */
  finish(): TableRow[] {
    // A lesson merged down a week grid may end below the last cell that is written.
    const [width, last] = [this.width, this.last + LIMITS.periodsPerDay];
    let filled = 0;
    for (const { top, bottom, left, right } of this.merges) {
      const text = this.rows.get(top)?.at(left);
      for (let number = top; text && number <= Math.min(bottom, last); number++)
        for (let column = left; column <= Math.min(right, width - 1); column++) {
          if (++filled > LIMITS.sheetCells) throw badInput('sheets.damagedWorkbook');
          this.put(number, column, text);
        }
    }
    return [...this.rows]
      .map(([number, cells]) => ({ number, cells }))
      .sort((first, second) => first.number - second.number);
  }
}
