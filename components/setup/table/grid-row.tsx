import { Maximize2, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, type MouseEvent, type ReactNode } from 'react';
import { GridCell } from './grid-cell';
import { HEADER_PX, ROW_PX } from './layout';
import type { Arrangement } from './use-arrangement';
import type { Controls } from './use-controls';

interface Props {
  controls: Controls;
  row: ReturnType<Arrangement['getRow']>;
  position: number;
  /** Only in the row that has the cursor. */
  activeColumn?: number;
  /** Differs whenever its selected cells do. */
  selection: string;
  openRow: (rowId: string) => void;
}

/** A row's number, which selects it, and the way to all that is known of it. */
function Gutter({ controls, row: { id: rowId }, position, openRow }: Props): ReactNode {
  const t = useTranslations('table');
  const { spec, setup, cursor } = controls;
  const row = setup.get(spec.list, rowId);
  const select = (event: MouseEvent): void => {
    event.preventDefault();
    controls.focus();
    const mode = event.ctrlKey || event.metaKey ? 'include' : undefined;
    cursor.selectRows(event.shiftKey ? cursor.active.row : position, position, mode);
  };
  const Icon = row ? Maximize2 : Plus;
  return (
    <div
      role="rowheader"
      className="sticky left-0 z-2 flex items-center border-r border-b bg-page text-xs text-muted"
    >
      <span onMouseDown={select} className="flex-1 cursor-pointer py-1 text-right tabular-nums">
        {rowId !== controls.blankId && position + 1}
      </span>
      <button
        type="button"
        tabIndex={-1}
        aria-label={row ? t('openNamed', { name: spec.nameOf(row, setup) }) : t('newRow')}
        onClick={() => openRow(rowId)}
        className="flex h-6 w-7 shrink-0 items-center justify-center hover:text-accent"
      >
        <Icon aria-hidden className="size-3.5" />
      </button>
    </div>
  );
}

function Row(props: Props): ReactNode {
  const { controls, row, position, activeColumn } = props;
  return (
    <div
      role="row"
      aria-rowindex={position + 2}
      style={{ top: HEADER_PX + position * ROW_PX, height: ROW_PX }}
      className={`absolute grid grid-cols-(--columns) ${activeColumn === undefined ? '' : 'z-10'}`}
    >
      <Gutter {...props} />
      {row.getAllCells().map((cell, column) => (
        <GridCell
          key={cell.column.id}
          {...{ controls, cell }}
          position={{ row: position, column }}
          isActive={column === activeColumn}
        />
      ))}
    </div>
  );
}

/** All that a row without the cursor shows or does follows from these. */
function inputsOf({ controls, row, position, activeColumn, selection }: Props): unknown[] {
  const { spec, setup, faults, shown } = controls;
  const columns = shown.map(({ column, width }) => `${column.id} ${width}`).join();
  return [
    spec,
    setup,
    faults,
    columns,
    row,
    position,
    selection,
    activeColumn === undefined || controls,
    activeColumn,
  ];
}

/** Scrolling and moving the cursor draw only the rows that they change. */
export const GridRow = memo(Row, (before, after) => {
  const inputs = inputsOf(before);
  return inputsOf(after).every((input, at) => input === inputs[at]);
});
