import { memo, type ReactNode } from 'react';
import type { Column, TimeAxis } from '@/domain/board/time-axis';
import { along } from './board-row';
import type { Overlay } from './overlay';
import { widthOfText } from './text-width';

const TICK_PX = 10;
const TICK_MARGIN_PX = 4;

const RULES: Record<Column['starts'], string> = {
  day: 'border-l-2 border-edge',
  shift: 'border-l border-edge',
  block: 'border-l',
  period: '',
};

/** The lines behind the rows. Each column is also where the editor finds the slot under the pointer. */
export const BoardColumns = memo(function BoardColumns({ axis }: { axis: TimeAxis }): ReactNode {
  return (
    <div className="absolute inset-y-0 right-0 left-(--names)">
      {axis.columns.map((column) => (
        <div
          key={column.position}
          data-slot={column.position}
          style={along(axis, column)}
          className={`absolute inset-y-0 ${RULES[column.starts]}`}
        />
      ))}
    </div>
  );
});

interface Props {
  axis: TimeAxis;
  pixelsPerMinute: number;
  overlay?: Overlay;
}

export const BoardHeader = memo(function BoardHeader({
  axis,
  pixelsPerMinute,
  overlay,
}: Props): ReactNode {
  const ticks = axis.ticks(
    (text) => (widthOfText(text, TICK_PX) + TICK_MARGIN_PX) / pixelsPerMinute,
  );
  return (
    <div
      data-heading
      className="sticky top-0 z-30 flex h-(--times) border-b border-edge bg-surface"
    >
      <div className="sticky left-0 z-10 w-(--names) shrink-0 bg-surface" />
      <div className="relative flex-1">
        {axis.days.map(({ day, ...extent }) => (
          <div
            key={day}
            aria-hidden
            style={along(axis, extent)}
            className={`absolute inset-y-0 overflow-clip pt-1 text-xs font-semibold whitespace-nowrap ${RULES.day}`}
          >
            <span className="sticky left-(--names) px-1">{axis.week.days[day].name}</span>
          </div>
        ))}
        {ticks.map(({ from, text }) => (
          <span
            key={from}
            aria-hidden
            style={{ left: along(axis, { from, length: 0 }).left, fontSize: TICK_PX }}
            className="absolute top-5 pl-[3px] leading-4 whitespace-nowrap text-muted"
          >
            {text}
          </span>
        ))}
        {overlay &&
          axis.columns.map((column) => (
            <div
              key={column.position}
              style={along(axis, column)}
              className="absolute bottom-0.5 h-5"
            >
              {overlay.slotMark(column.position)}
            </div>
          ))}
      </div>
    </div>
  );
});
