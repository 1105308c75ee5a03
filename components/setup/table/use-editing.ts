import { useMemo, useSyncExternalStore } from 'react';
import { useTerm } from '@/components/terms/term-frame';
import { useLeaveWarning } from '@/components/ui/use-leave-warning';
import { useSetup } from '../setup-frame';
import { type EditState, editsOf, type TableEdits, withAllUnsaved } from './table-edits';
import { type Cell, cellKey, type TableSpec, textAt } from './table-spec';
import { WorkingSetup } from './working-setup';

export interface Editing extends EditState {
  spec: TableSpec;
  edits: TableEdits;
  /** With the changes that are still on their way. */
  setup: WorkingSetup;
  /** What a cell shows: what was typed in it, even if that could not be stored. */
  textOf: (cell: Cell) => string;
}

export function useEditing(spec: TableSpec): Editing {
  const edits = editsOf(useTerm().termId, spec.list);
  const state = useSyncExternalStore(edits.subscribe, edits.snapshot, edits.snapshot);
  // The context hears of a stored change a moment after the queue lets go of it, so it only says when to look.
  useSetup();
  const { stored } = edits;
  const setup = useMemo(
    () => new WorkingSetup(withAllUnsaved(stored, state.unsaved)),
    [stored, state.unsaved],
  );
  useLeaveWarning(state.unsaved.length > 0 || state.faults.size > 0);
  const textOf = (cell: Cell): string =>
    state.faults.get(cellKey(cell))?.text ?? textAt(spec, setup, cell) ?? '';
  return { ...state, spec, edits, setup, textOf };
}
