import { groupBy } from '@/domain/names';
import { isRefusal } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Entry, TableSpec } from './table-spec';
import type { WorkingSetup } from './working-setup';

/** What was typed in a cell and is not stored, and why. */
export interface Fault extends Entry {
  reason: Sentence;
  /** `waiting` is in a new row that has no name yet. */
  kind: 'refused' | 'waiting' | 'clash';
}

function refusalOf(work: () => void): Sentence | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (isRefusal(error)) return error.sentence;
    throw error;
  }
}

/** Writes each entry that can be read, adding the rows that are new, and says why of the rest. */
export function writeEntries(
  spec: TableSpec,
  setup: WorkingSetup,
  entries: Entry[],
): { written: Entry[]; faults: Fault[] } {
  const written: Entry[] = [];
  const faults: Fault[] = [];
  const columns = new Map(spec.columns.map((column) => [column.id, column]));
  const order = [...new Set([...(spec.writtenFirst ?? []), ...columns.keys()])];
  const [nameColumn] = spec.sortedBy;
  const given = entries
    .map((entry) => ({ ...entry, text: entry.text.trim() }))
    .filter(({ rowId, text }) => text !== '' || setup.get(spec.list, rowId))
    .filter(({ columnId }) => columns.get(columnId)?.write !== undefined);
  const rows = [...groupBy(given, ({ rowId }) => rowId)].map(([id, own]) => ({
    id,
    own: own.sort((one, other) => order.indexOf(one.columnId) - order.indexOf(other.columnId)),
    texts: Object.fromEntries(own.map(({ columnId, text }) => [columnId, text])),
  }));

  // Every row is added before any is filled in, since a student set may name a parent further down.
  for (const { id, own, texts } of rows.filter((row) => !setup.get(spec.list, row.id))) {
    const refusal = refusalOf(() => spec.create(id, texts, setup));
    if (setup.get(spec.list, id)) continue;
    const column = columns.get(nameColumn)?.label ?? '';
    const waiting = { key: 'table.faults.waiting', values: { column } };
    const blamed = own.find(({ columnId }) => columnId === nameColumn) ?? own[0];
    for (const entry of own)
      faults.push(
        refusal && entry === blamed
          ? { ...entry, kind: 'refused', reason: refusal }
          : { ...entry, kind: 'waiting', reason: waiting },
      );
  }

  for (const { id, own, texts } of rows)
    for (const entry of own) {
      const [row, column] = [setup.get(spec.list, id), columns.get(entry.columnId)];
      if (!row || !column) continue;
      const reason = refusalOf(() => {
        if (entry.text !== column.text(row, setup)) column.write?.(entry.text, row, setup, texts);
      });
      if (reason) faults.push({ ...entry, kind: 'refused', reason });
      else written.push(entry);
    }
  return { written, faults };
}
