import type { Cell } from './table-spec';
import type { Arrangement } from './use-arrangement';

export interface Position {
  row: number;
  column: number;
}

function within(position: number, length: number): number {
  return Math.max(0, Math.min(position, length - 1));
}

/** A table's selection, by position. It reads the table afresh, since a keystroke may add a row. */
export class Cursor {
  constructor(private readonly table: Arrangement) {}

  get rowIds(): string[] {
    return this.table.getRowModel().rows.map(({ id }) => id);
  }

  get columnIds(): string[] {
    return this.table.getAllLeafColumns().map(({ id }) => id);
  }

  /** Where typing goes. If its row has gone, that is the empty one at the foot. */
  get active(): Position {
    const range = this.table.atoms.cellSelection.get().at(-1);
    return range ? this.find(range.anchorRowId, range.anchorColumnId) : { row: 0, column: 0 };
  }

  /** The corner that moves as the selection grows. */
  get corner(): Position {
    const range = this.table.atoms.cellSelection.get().at(-1);
    return range ? this.find(range.focusRowId, range.focusColumnId) : this.active;
  }

  /** The selected rectangles, each as its rows and its columns. */
  get blocks(): { rowIds: string[]; columnIds: string[] }[] {
    const { rowIds, columnIds } = this;
    const blocks = this.table.getCellSelectionBounds().map((bounds) => ({
      rowIds: rowIds.slice(bounds.minRowIndex, bounds.maxRowIndex + 1),
      columnIds: columnIds.slice(bounds.minColumnIndex, bounds.maxColumnIndex + 1),
    }));
    const { rowId, columnId } = this.cellAt(this.active);
    return blocks.length > 0 ? blocks : [{ rowIds: [rowId], columnIds: [columnId] }];
  }

  get cells(): Cell[] {
    return this.blocks.flatMap(({ rowIds, columnIds }) =>
      rowIds.flatMap((rowId) => columnIds.map((columnId) => ({ rowId, columnId }))),
    );
  }

  get selectedRowIds(): string[] {
    return [...new Set(this.blocks.flatMap(({ rowIds }) => rowIds))];
  }

  get holdsWholeRows(): boolean {
    const { length } = this.columnIds;
    return length > 1 && this.blocks.every(({ columnIds }) => columnIds.length === length);
  }

  cellAt({ row, column }: Position): Cell {
    const { rowIds, columnIds } = this;
    return {
      rowId: rowIds[within(row, rowIds.length)],
      columnId: columnIds[within(column, columnIds.length)],
    };
  }

  find(rowId: string, columnId: string): Position {
    const { rowIds, columnIds } = this;
    const row = rowIds.indexOf(rowId);
    return {
      row: row < 0 ? rowIds.length - 1 : row,
      column: Math.max(0, columnIds.indexOf(columnId)),
    };
  }

  select(from: Position, to = from, mode: 'replace' | 'include' = 'replace'): void {
    const [anchor, focus] = [this.cellAt(from), this.cellAt(to)];
    this.table.selectCellRange(
      {
        anchorRowId: anchor.rowId,
        anchorColumnId: anchor.columnId,
        focusRowId: focus.rowId,
        focusColumnId: focus.columnId,
      },
      { mode },
    );
  }

  selectRows(from: number, to: number, mode?: 'include'): void {
    this.select({ row: from, column: 0 }, { row: to, column: Infinity }, mode);
  }
}
