import {
  cellSelectionFeature,
  type ColumnDef,
  columnFilteringFeature,
  createFilteredRowModel,
  createSortedRowModel,
  globalFilteringFeature,
  type ReactTable,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useLocale } from 'next-intl';
import { useMemo, useState } from 'react';
import { matcher } from '@/components/ui/search';
import type { Listed } from '@/domain/term-lists';
import type { Column } from './table-spec';
import type { Editing } from './use-editing';

const features = tableFeatures({
  cellSelectionFeature,
  columnFilteringFeature,
  globalFilteringFeature,
  rowSortingFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
});

interface ArrangedRow {
  id: string;
  /** As it was when the table was last sorted or filtered; absent if it came later. */
  arranged?: Listed;
}

export type Arrangement = ReactTable<typeof features, ArrangedRow>;

/**
 * Sorting, filters and the selection. The first two go by the values of the moment when they were last
 * changed, so that a row neither jumps nor vanishes while someone types in it, and new rows stay last.
 */
export function useArrangement(
  { spec, setup, faults, blankId }: Editing,
  shown: Column[],
  editedId?: string,
): Arrangement {
  const locale = useLocale();
  const [frozen, setFrozen] = useState({ setup, asked: '' });
  const unstored = [...[...faults.values()].map(({ rowId }) => rowId), editedId ?? []].flat();
  const others = [...setup.all(spec.list).map(({ id }) => id), ...unstored];
  // A new row keeps its place when it is stored at last, or when the one above it is not.
  const [order, setOrder] = useState<string[]>([]);
  const present = new Set([...others, blankId]);
  const ids = [
    ...new Set([
      ...order.filter((id) => present.has(id) && id !== blankId),
      ...others.filter((id) => id !== blankId),
      blankId,
    ]),
  ];
  const isSame = ids.length === order.length && ids.every((id, at) => id === order[at]);
  if (!isSame) setOrder(ids);
  const data = useMemo(
    () => order.map((id) => ({ id, arranged: frozen.setup.get(spec.list, id) })),
    [order, frozen, spec],
  );

  const columnIds = shown.map(({ id }) => id).join(' ');
  const columns = useMemo(() => {
    const collator = new Intl.Collator(locale, { numeric: true });
    return spec.columns
      .filter(({ id }) => columnIds.split(' ').includes(id))
      .map((column): ColumnDef<typeof features, ArrangedRow> => ({
        id: column.id,
        accessorFn: ({ arranged }) =>
          (arranged && column.text(arranged, frozen.setup)) || undefined,
        sortUndefined: 'last',
        sortFn: (one, other, id) => collator.compare(one.getValue(id), other.getValue(id)),
        filterFn: (row, id, wanted: string[]) =>
          !row.original.arranged || wanted.includes(row.getValue<string | undefined>(id) ?? ''),
      }));
  }, [spec, columnIds, frozen, locale]);

  const table = useTable({
    features,
    columns,
    data,
    getRowId: ({ id }) => id,
    initialState: { sorting: spec.sortedBy.map((id) => ({ id, desc: false })) },
    autoResetCellSelection: false,
    // One column asks on behalf of all, since the words of a search may lie in different cells.
    getColumnCanGlobalFilter: ({ id }) => id === spec.sortedBy[0],
    globalFilterFn: (row, _, search: string) =>
      !row.original.arranged ||
      matcher(search)(...shown.map(({ id }) => row.getValue<string | undefined>(id) ?? '')),
  });
  const { sorting, columnFilters } = table.state;
  const asked = JSON.stringify([sorting, columnFilters, table.state.globalFilter]);
  if (asked !== frozen.asked) setFrozen({ setup, asked });
  return table;
}
