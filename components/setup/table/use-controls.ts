import { useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useSay } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import type { Sentence } from '@/domain/sentence';
import { useWording, type Wording } from '../columns/wording';
import type { Ending } from './cell-editor';
import { Commands } from './commands';
import { Cursor, type Position } from './cursor';
import type { Cell, Column, TableSpec } from './table-spec';
import { type Arrangement, useArrangement } from './use-arrangement';
import { type Editing, useEditing } from './use-editing';
import { type ShownColumns, useShownColumns } from './use-shown-columns';
import type { WorkingSetup } from './working-setup';

interface Typing extends Cell {
  initial: string;
  /** The cell's text when typing began, and the set-up then. */
  shown: string;
  seen: WorkingSetup;
}

export type TableDialog =
  | { of: 'row'; rowId: string }
  | { of: 'filter'; columnId: string }
  | { of: 'picker'; cell: Cell }
  | { of: 'change' | 'columns' | 'keys' };

/** All that the parts of a table share. */
export interface Controls extends Editing, ShownColumns {
  gridId: string;
  /** Made once here: each of hundreds of cells would otherwise make its own. */
  wording: Wording;
  say: (sentence: Sentence) => string;
  table: Arrangement;
  cursor: Cursor;
  commands: Commands;
  typing?: Typing;
  dialog?: TableDialog;
  openDialog: (dialog?: TableDialog) => void;
  idOf: (position: Position) => string;
  columnOf: (cell: Cell) => Column | undefined;
  focus: () => void;
  /** Scrolls to a cell; unless one is given, to the corner of the selection. */
  reveal: (position?: Position) => void;
  /** Selects a cell, or all that lies between two, and scrolls there. */
  goTo: (from: Position, to?: Position) => void;
  /** In the active cell: from its text, or from nothing. A box is ticked or unticked instead. */
  startTyping: (from: 'text' | 'nothing') => void;
  toggle: () => void;
  commit: (text: string, ending: Ending) => void;
  cancel: () => void;
  step: (ending: Ending) => void;
}

export function useControls(spec: TableSpec): Controls {
  const wording = useWording();
  const say = useSay();
  const gridId = useId();
  const editing = useEditing(spec);
  const columns = useShownColumns(useTerm().termId, editing);
  const [typing, setTyping] = useState<Typing>();
  const [dialog, openDialog] = useState<TableDialog>();
  const table = useArrangement(
    editing,
    columns.shown.map(({ column }) => column),
    typing?.rowId,
  );
  const cursor = new Cursor(table);
  const commands = new Commands(editing, cursor);
  /** Where a run of Tabs began. Enter returns to that column, as in a spreadsheet. */
  const runStart = useRef<number>(undefined);

  const idOf = ({ row, column }: Position): string => `${gridId}-${row}-${column}`;
  const columnOf = ({ columnId }: Cell): Column | undefined =>
    spec.columns.find(({ id }) => id === columnId);
  const focus = (): void => document.getElementById(gridId)?.focus({ preventScroll: true });
  const reveal = (position = cursor.corner): void =>
    document
      .getElementById(idOf(position))
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const goTo = (from: Position, to?: Position): void => {
    runStart.current = undefined;
    flushSync(() => cursor.select(from, to));
    reveal();
  };
  const step = (ending: Ending): void => {
    const { row, column } = cursor.active;
    const start = runStart.current ?? column;
    const isLast = column === cursor.columnIds.length - 1;
    if (ending === 'enter' || (ending === 'next' && isLast)) goTo({ row: row + 1, column: start });
    else if (ending === 'up' || ending === 'down')
      goTo({ row: row + (ending === 'up' ? -1 : 1), column });
    else if (ending === 'next' || ending === 'previous') {
      goTo({ row, column: column + (ending === 'next' ? 1 : -1) });
      runStart.current = start;
    }
  };

  return {
    ...editing,
    ...columns,
    ...{ gridId, table, cursor, commands, typing, dialog, openDialog, idOf, columnOf },
    ...{ wording, say, focus, reveal, goTo, step },
    startTyping: (from) => {
      const cell = cursor.cellAt(cursor.active);
      if (!columnOf(cell)?.write) return;
      const shown = editing.textOf(cell);
      reveal(cursor.active);
      // At once, so that the key which began it, even an accent's dead key, lands in the field.
      flushSync(() => {
        if (cursor.cells.length === 1) cursor.select(cursor.active);
        setTyping({ ...cell, shown, initial: from === 'text' ? shown : '', seen: editing.setup });
      });
    },
    toggle: () => {
      const { columnId, rowId } = cursor.cellAt(cursor.active);
      const text = editing.textOf({ rowId, columnId }) === wording.yes ? wording.no : wording.yes;
      commands.enter(
        commands.cells.flatMap((cell) => (cell.columnId === columnId ? { ...cell, text } : [])),
      );
    },
    commit: (text, ending) => {
      if (!typing) return;
      const { rowId, columnId, shown, seen } = typing;
      const isFaulty = [...editing.faults.values()].some(
        (fault) => fault.rowId === rowId && fault.columnId === columnId,
      );
      const enter = (): void => {
        setTyping(undefined);
        if (ending === 'fill') commands.fill(text);
        else if (text !== shown || isFaulty)
          editing.edits.enter(spec, [{ rowId, columnId, text }], seen);
      };
      if (ending === 'blur') return enter();
      focus();
      flushSync(enter);
      step(ending);
    },
    cancel: () => {
      focus();
      setTyping(undefined);
    },
  };
}
