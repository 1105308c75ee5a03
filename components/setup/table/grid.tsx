import { useVirtualizer } from '@tanstack/react-virtual';
import { Maximize2, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import {
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useRef,
} from 'react';
import { GridCell } from './grid-cell';
import { GridHeader } from './grid-header';
import { handleGridKey } from './grid-keys';
import { GUTTER_PX, HEADER_PX, leftOf, pinnedWidth, ROW_PX } from './layout';
import type { Controls } from './use-controls';

interface Props {
  controls: Controls;
  label: string;
  openRow: (rowId: string) => void;
}

/** A row's number, which selects it, and the way to all that is known of it. */
function Gutter({
  controls,
  rowId,
  position,
  openRow,
}: Omit<Props, 'label'> & { rowId: string; position: number }): ReactNode {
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
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised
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
            <div
              key={rows[position].id}
              role="row"
              aria-rowindex={position + 2}
              style={{ top: HEADER_PX + position * ROW_PX, height: ROW_PX }}
              className={`absolute grid grid-cols-(--columns) ${position === active.row ? 'z-10' : ''}`}
            >
              <Gutter {...{ controls, position, openRow }} rowId={rows[position].id} />
              {rows[position].getAllCells().map((cell, column) => (
                <GridCell
                  key={cell.column.id}
                  {...{ controls, cell }}
                  position={{ row: position, column }}
                  isActive={position === active.row && column === active.column}
                />
              ))}
            </div>
          ))}
      </div>
    </div>
  );
}
