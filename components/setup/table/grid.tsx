import { useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { GridHeader } from './grid-header';
import { handleGridKey } from './grid-keys';
import { GridRow } from './grid-row';
import { GUTTER_PX, HEADER_PX, leftOf, pinnedWidth, ROW_PX } from './layout';
import type { Controls } from './use-controls';

interface Props {
  controls: Controls;
  label: string;
  openRow: (rowId: string) => void;
}

/** Some browsers send the clipboard's events to the document when no text field has the focus. */
function useClipboard({ gridId, commands }: Controls): void {
  const handle = useEffectEvent((event: ClipboardEvent): void => {
    if (document.activeElement?.id !== gridId || !event.clipboardData) return;
    event.preventDefault();
    if (event.type !== 'paste') event.clipboardData.setData('text/plain', commands.copy());
    if (event.type === 'cut') commands.fill('');
    if (event.type === 'paste' && event.clipboardData.types.includes('text/plain'))
      commands.paste(event.clipboardData.getData('text/plain'));
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, (event) => handle(event), { signal: listening.signal });
    return (): void => listening.abort();
  }, []);
}

/** Only the rows in sight are drawn, so the focus stays on the grid, which names its active cell. */
export function Grid({ controls, label, openRow }: Props): ReactNode {
  const { table, cursor, shown, gridId } = controls;
  const { rows } = table.getRowModel();
  const { active, corner } = cursor;
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- none of its results is memoised
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    overscan: 10,
  });
  const inSight = virtualizer.getVirtualItems().map(({ index }) => index);
  const drawn = [...new Set([...inSight, active.row, corner.row])].sort(
    (one, other) => one - other,
  );
  const bounds = table.getCellSelectionBounds();
  const selectionIn = (row: number): string =>
    bounds
      .filter(({ minRowIndex, maxRowIndex }) => minRowIndex <= row && row <= maxRowIndex)
      .map(({ minColumnIndex, maxColumnIndex }) => `${minColumnIndex}-${maxColumnIndex}`)
      .join();
  useClipboard(controls);
  const sizes = {
    '--columns': [GUTTER_PX, ...shown.map(({ width }) => width)]
      .map((width) => `${width}px`)
      .join(' '),
    '--pinned': `${pinnedWidth(controls)}px`,
    '--gutter': `${GUTTER_PX}px`,
    scrollPaddingTop: HEADER_PX,
  } as CSSProperties;
  return (
    <div
      ref={scroller}
      id={gridId}
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={rows.length + 1}
      aria-multiselectable
      aria-busy={controls.unsaved.length > 0}
      aria-activedescendant={controls.idOf(active)}
      onKeyDown={(event) =>
        event.target === event.currentTarget && handleGridKey(event, controls, openRow)
      }
      style={sizes}
      className="group card isolate h-[calc(100dvh-22rem)] min-h-96 scroll-pl-(--gutter) overflow-auto text-[13px] outline-none select-none md:scroll-pl-(--pinned)"
    >
      <div
        role="rowgroup"
        className="relative min-w-full"
        style={{ width: leftOf(controls, shown.length), height: HEADER_PX + rows.length * ROW_PX }}
      >
        <GridHeader controls={controls} />
        {drawn
          .filter((position) => position < rows.length)
          .map((position) => (
            <GridRow
              key={rows[position].id}
              {...{ controls, position, openRow }}
              row={rows[position]}
              activeColumn={position === active.row ? active.column : undefined}
              selection={selectionIn(position)}
            />
          ))}
      </div>
    </div>
  );
}
