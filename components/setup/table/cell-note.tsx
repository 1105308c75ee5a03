import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { HEADER_PX } from './layout';

/** Hangs from a cell, on whichever sides leave it inside the table. */
export function CellNote({ children }: { children: ReactNode }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const note = ref.current;
    const [cell, grid] = [note?.parentElement, note?.closest('[role=grid]')].map((element) =>
      element?.getBoundingClientRect(),
    );
    if (!note || !cell || !grid) return;
    const [above, below] = [cell.top - grid.top - HEADER_PX, grid.bottom - cell.bottom];
    const isAbove = note.offsetHeight > below && above > below;
    const overhang = Math.max(0, cell.left + note.offsetWidth + 16 - grid.right);
    Object.assign(note.style, {
      top: isAbove ? 'auto' : '100%',
      bottom: isAbove ? '100%' : 'auto',
      left: `${-overhang}px`,
    });
  });
  return (
    <div
      ref={ref}
      // The focus stays where it is, and the cell under it is not selected.
      onMouseDown={(event) => {
        event.preventDefault();
        event.stopPropagation();
      }}
      onDoubleClick={(event) => event.stopPropagation()}
      className="card absolute my-1 flex w-72 cursor-default flex-col gap-1.5 p-2 text-left font-normal whitespace-normal text-ink shadow-lg"
    >
      {children}
    </div>
  );
}
