import { randomId } from '@/components/app/random-id';
import { offerUndo } from '@/components/deletions/undo-bar';
import { isRefusal } from '@/domain/refusal';
import { blockText, type PastedBlock, readBlock } from './clipboard';
import type { Cursor } from './cursor';
import type { Cell, Entry, RowTexts } from './table-spec';
import type { Editing } from './use-editing';

function textsOf(line: string[], columnIds: (string | undefined)[]): RowTexts {
  return Object.fromEntries(
    line.flatMap((text, at) => (columnIds.at(at) ? [[columnIds[at], text]] : [])),
  ) as RowTexts;
}

function entriesOf(rowId: string, texts: RowTexts): Entry[] {
  return Object.entries(texts).map(([columnId, text = '']) => ({ rowId, columnId, text }));
}

/** What can be done to the selection, from the keyboard or a menu. Each is one save, and one step to undo. */
export class Commands {
  constructor(
    private readonly editing: Editing,
    private readonly cursor: Cursor,
  ) {}

  /** The empty row at the foot is left out of a selection of several, or selecting all would add one. */
  get cells(): Cell[] {
    const { cells, selectedRowIds } = this.cursor;
    return selectedRowIds.length > 1
      ? cells.filter(({ rowId }) => rowId !== this.editing.blankId)
      : cells;
  }

  /** Those that are stored. */
  get rowIds(): string[] {
    const { spec, setup } = this.editing;
    return this.cursor.selectedRowIds.filter((id) => setup.get(spec.list, id));
  }

  enter(entries: Entry[]): void {
    this.editing.edits.enter(this.editing.spec, entries);
  }

  fill(text: string): void {
    this.enter(this.cells.map((cell) => ({ ...cell, text })));
  }

  /** From the selection's first row, or if that is all of it, from the row above. */
  fillDown(): void {
    const { blankId, textOf } = this.editing;
    const all = this.cursor.rowIds;
    const entries = this.cursor.blocks.flatMap(({ rowIds, columnIds }) => {
      const source = rowIds.length > 1 ? rowIds[0] : all[Math.max(0, all.indexOf(rowIds[0]) - 1)];
      const targets = rowIds.length > 1 ? rowIds.slice(1).filter((id) => id !== blankId) : rowIds;
      return targets.flatMap((rowId) =>
        columnIds.map((columnId) => ({
          rowId,
          columnId,
          text: textOf({ rowId: source, columnId }),
        })),
      );
    });
    this.enter(entries);
  }

  copy(): string {
    const { blankId, textOf } = this.editing;
    return blockText(
      this.cursor.blocks.flatMap(({ rowIds, columnIds }) =>
        rowIds
          .filter((rowId) => rowId !== blankId)
          .map((rowId) => columnIds.map((columnId) => textOf({ rowId, columnId }))),
      ),
    );
  }

  /** One value fills the selection. A block starts at its corner, and adds the rows that it needs. */
  paste(text: string): void {
    const { spec, edits } = this.editing;
    const [first] = this.cursor.blocks;
    const { row, column } = this.cursor.find(first.rowIds[0], first.columnIds[0]);
    let block: PastedBlock;
    try {
      block = readBlock(text, spec.columns, this.cursor.columnIds.slice(column));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return edits.tell('bad', error.sentence);
    }
    const { lines, columnIds, unknownHeadings, hasHeadings } = block;
    if (!hasHeadings && lines.length === 1 && lines[0].length === 1) return this.fill(lines[0][0]);
    const rows = lines.map((line) => textsOf(line, columnIds));
    if (hasHeadings) return this.pasteList(rows, unknownHeadings);
    const rowIds = this.cursor.rowIds.slice(row);
    this.enter(rows.flatMap((texts, at) => entriesOf(rowIds.at(at) ?? randomId(), texts)));
  }

  /** Under headings, each line changes the row of its name or adds one, wherever the cursor is. */
  private pasteList(rows: RowTexts[], unknownHeadings: string[]): void {
    const { spec, setup, edits } = this.editing;
    const matched = new Set<string>();
    const entries = rows.flatMap((texts) => {
      const id = spec.find(texts, setup)?.id;
      const isMatch = id !== undefined && !matched.has(id);
      if (isMatch) matched.add(id);
      return entriesOf(isMatch ? id : randomId(), texts);
    });
    this.enter(entries);
    const added = edits.open().all(spec.list).length - setup.all(spec.list).length;
    edits.tell(
      'neutral',
      { key: 'table.pasted', values: { added, matched: matched.size } },
      ...(unknownHeadings.length > 0
        ? [{ key: 'table.leftOut', values: { headings: unknownHeadings } }]
        : []),
    );
  }

  deleteRows(): void {
    const { spec, edits } = this.editing;
    const { rowIds, selectedRowIds, active } = this.cursor;
    const doomed = new Set(selectedRowIds);
    const next = rowIds.findIndex((id, row) => row >= active.row && !doomed.has(id));
    this.cursor.select({ row: next < 0 ? Infinity : next, column: active.column });
    edits.discard(({ rowId }) => doomed.has(rowId));
    const deleting = edits.apply((setup) => {
      for (const row of selectedRowIds.flatMap((id) => setup.get(spec.list, id) ?? [])) {
        spec.requireRemovable?.(row, setup);
        setup.remove(spec.list, row.id);
      }
    });
    void deleting.then((save) => save?.deletionId && offerUndo({ deletionId: save.deletionId }));
  }

  reverse(what: 'undo' | 'redo'): void {
    const cell = this.editing.edits.reverse(what);
    if (cell) this.cursor.select(this.cursor.find(cell.rowId, cell.columnId));
  }
}
