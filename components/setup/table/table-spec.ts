import type { ComponentType } from 'react';
import type { Sentence } from '@/domain/sentence';
import type { RowChange, RowList } from '@/domain/setup-rows';
import type { Listed } from '@/domain/term-lists';
import type { WorkingSetup } from './working-setup';

/** What is entered in one row at one go, by column. */
export type RowTexts = Partial<Record<string, string>>;

export interface PickerProps {
  title: string;
  text: string;
  onPick: (text: string) => void;
  onClose: () => void;
}

/** A fact as text, both ways: typing, pasting and filling down all go through `write`. */
export interface Column<Row = Listed> {
  id: string;
  label: string;
  /** How to write it; shown while it is being typed. */
  hint?: string;
  /** Shown from the start. Any other column shows once it is used or asked for. */
  isBasic?: boolean;
  kind?: 'number' | 'check' | 'list';
  /** Whether a new row has its box ticked. */
  startsTicked?: boolean;
  /** Another way to say it than typing. */
  picker?: ComponentType<PickerProps>;
  text(row: Row, setup: WorkingSetup): string;
  /** What holds while the cell is empty. */
  implied?(row: Row, setup: WorkingSetup): string;
  /** Unless it is given, a cell with any text is in use. */
  isUsed?(row: Row, setup: WorkingSetup): boolean;
  suggestions?(setup: WorkingSetup): string[];
  /** Refuses before it changes anything. A column without it is worked out from others. */
  write?(text: string, row: Row, setup: WorkingSetup, alongside: RowTexts): void;
}

export interface TableSpec<Row = Listed> {
  list: Exclude<RowList, 'lessons'>;
  columns: Column<Row>[];
  /** The columns that sort it at first. The first names a row, and stays in sight with those before it. */
  sortedBy: string[];
  /** Columns that others depend on, in the order in which to write them. */
  writtenFirst?: string[];
  nameOf(row: Row, setup: WorkingSetup): string;
  /** Adds a row with the least that it needs, if that has been entered. */
  create(id: string, texts: RowTexts, setup: WorkingSetup): void;
  /** The row that a pasted line is about, if the table has it already. */
  find(texts: RowTexts, setup: WorkingSetup): Row | undefined;
  /** What a change did that its cells do not show. */
  remarkOn?(change: RowChange): Sentence | undefined;
  /** Refuses to delete a row. */
  requireRemovable?(row: Row, setup: WorkingSetup): void;
}

export interface Cell {
  rowId: string;
  columnId: string;
}

export interface Entry extends Cell {
  text: string;
}

export function cellKey({ rowId, columnId }: Cell): string {
  return `${rowId} ${columnId}`;
}

/** Undefined if the set-up has no such row. */
export function textAt(spec: TableSpec, setup: WorkingSetup, cell: Cell): string | undefined {
  const row = setup.get(spec.list, cell.rowId);
  return row && spec.columns.find(({ id }) => id === cell.columnId)?.text(row, setup);
}
