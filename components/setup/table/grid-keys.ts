import type { KeyboardEvent } from 'react';
import type { Position } from './cursor';
import { cellKey } from './table-spec';
import type { Controls } from './use-controls';

const PAGE_ROWS = 12;

function destinationOf(
  key: string,
  { row, column }: Position,
  isFar: boolean,
): Position | undefined {
  const stride = isFar ? Infinity : 1;
  const destinations: Partial<Record<string, Position>> = {
    ArrowUp: { row: row - stride, column },
    ArrowDown: { row: row + stride, column },
    ArrowLeft: { row, column: column - stride },
    ArrowRight: { row, column: column + stride },
    PageUp: { row: row - PAGE_ROWS, column },
    PageDown: { row: row + PAGE_ROWS, column },
    Home: { row: isFar ? 0 : row, column: 0 },
    End: { row: isFar ? Infinity : row, column: Infinity },
  };
  return destinations[key];
}

function shortcutOf(
  { key, shiftKey }: KeyboardEvent,
  controls: Controls,
): (() => void) | undefined {
  const { cursor, commands } = controls;
  const { column } = cursor.active;
  const reverse = (what: 'undo' | 'redo') => (): void => {
    commands.reverse(what);
    requestAnimationFrame(() => controls.reveal());
  };
  const shortcuts: Partial<Record<string, () => void>> = {
    a: () => cursor.selectRows(0, Infinity),
    ' ': () => cursor.select({ row: 0, column }, { row: Infinity, column }),
    d: () => commands.fillDown(),
    z: reverse(shiftKey ? 'redo' : 'undo'),
    y: reverse('redo'),
  };
  return shortcuts[key.toLowerCase()];
}

/** What a key does on a cell, if anything. */
function actionOf(
  event: KeyboardEvent,
  controls: Controls,
  openRow: (rowId: string) => void,
): (() => void) | undefined {
  const { key, shiftKey, altKey } = event;
  const { cursor, commands, edits, faults } = controls;
  const { active, corner } = cursor;
  const cell = cursor.cellAt(active);
  const column = controls.columnOf(cell);
  const isControl = event.ctrlKey || event.metaKey;

  if (altKey && key === 'Enter') return () => openRow(cell.rowId);
  if (altKey)
    return key === 'ArrowDown' && column?.picker
      ? (): void => controls.openDialog({ of: 'picker', cell })
      : undefined;
  if (key === 'ArrowUp' && active.row === 0 && !shiftKey && !isControl)
    return () =>
      document
        .getElementById(controls.idOf({ ...active, row: -1 }))
        ?.querySelector('button')
        ?.focus();
  const destination = destinationOf(key, shiftKey ? corner : active, isControl);
  if (destination) return () => controls.goTo(shiftKey ? active : destination, destination);
  if (isControl) return shortcutOf(event, controls);

  switch (key) {
    case 'Tab': {
      // From either end of a row it leaves the table, which would otherwise trap the keyboard.
      const isAtEnd = active.column === (shiftKey ? 0 : cursor.columnIds.length - 1);
      return isAtEnd ? undefined : (): void => controls.step(shiftKey ? 'previous' : 'next');
    }
    case 'Enter':
    case 'F2':
      return () => (column?.write ? controls.startTyping('text') : controls.step('enter'));
    case 'Escape':
      return () =>
        faults.has(cellKey(cell))
          ? edits.discard((fault) => cellKey(fault) === cellKey(cell))
          : cursor.select(active);
    case 'Delete':
    case 'Backspace':
      return () => (cursor.holdsWholeRows ? commands.deleteRows() : commands.fill(''));
    case ' ':
      if (shiftKey) return () => cursor.selectRows(active.row, corner.row);
      return () => (column?.kind === 'check' ? controls.toggle() : controls.startTyping('text'));
    default:
      return undefined;
  }
}

function isTyping(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return !isShortcut && /^(.|Dead|Process)$/u.test(event.key);
}

export function handleGridKey(
  event: KeyboardEvent,
  controls: Controls,
  openRow: (rowId: string) => void,
): void {
  const action = actionOf(event, controls, openRow);
  if (action) {
    event.preventDefault();
    action();
  } else if (isTyping(event)) controls.startTyping('nothing');
}
