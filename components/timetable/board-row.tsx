import { useTranslations } from 'next-intl';
import { type CSSProperties, memo, type ReactNode } from 'react';
import type { Row } from '@/domain/board/rows';
import type { Extent, TimeAxis } from '@/domain/board/time-axis';
import type { BoardWords } from '@/domain/board/words';
import type { Cluster, Sheets } from '@/domain/sheet';
import { slotKey } from '@/domain/week';
import { LessonBar } from './lesson-bar';
import type { LessonMarks } from './lesson-marks';
import { type Overlay, PLACE_LOOKS } from './overlay';

/** In shares of the track, so that the board also fits the paper that it is printed on. */
export function along({ length: whole }: TimeAxis, { from, length }: Extent): CSSProperties {
  return { left: `${(100 * from) / whole}%`, width: `${(100 * length) / whole}%` };
}

export interface LaidRow {
  row: Row;
  clusters: Cluster[];
  /** In pixels. */
  height: number;
}

/** A closure narrower than this has its label on end. */
const LEAST_LABEL_PIXELS = 40;

interface TrackProps extends LaidRow {
  sheets: Sheets;
  words: BoardWords;
  axis: TimeAxis;
  marks: LessonMarks;
  pixelsPerMinute: number;
}

/** Apart from its row, so that scrolling and aiming do not draw the lessons again. */
const Track = memo(function Track({
  row,
  clusters,
  sheets,
  words,
  axis,
  marks,
  pixelsPerMinute,
}: TrackProps): ReactNode {
  const { days, periods } = axis.week;
  const closed = sheets.closedTo(row.kind === 'owner' ? row : { of: 'department' });
  const closures = axis.runsOf(({ day, period }) =>
    closed.get(slotKey({ day: days[day].id, period: periods[period].id })),
  );
  return (
    <>
      {closures.map((closure) => (
        <div
          key={closure.from}
          title={closure.label || undefined}
          style={along(axis, closure)}
          className="hatched absolute inset-y-0 flex items-center justify-center overflow-hidden"
        >
          {row.kind === 'owner' && closure.label && (
            <span
              className={`max-h-full max-w-full truncate bg-surface text-[10px] leading-3 text-muted ${closure.length * pixelsPerMinute < LEAST_LABEL_PIXELS ? '[writing-mode:vertical-rl] rotate-180' : ''}`}
            >
              {closure.label}
            </span>
          )}
        </div>
      ))}
      {clusters.flatMap(({ lanes }) =>
        lanes.flatMap((lane, place) =>
          lane.map((lesson) => {
            const extent = axis.extentOf(lesson) ?? { from: 0, length: 0 };
            const share = 100 / lanes.length;
            return (
              <LessonBar
                key={lesson.id}
                {...{ lesson, row, words, marks }}
                width={extent.length * pixelsPerMinute}
                style={{ ...along(axis, extent), top: `${place * share}%`, height: `${share}%` }}
              />
            );
          }),
        ),
      )}
    </>
  );
});

interface Props extends TrackProps {
  /** In pixels, from the first row. */
  top: number;
  overlay?: Overlay;
  onOpen?: (id: string) => void;
}

export function BoardRow({ top, overlay, onOpen, ...track }: Props): ReactNode {
  const t = useTranslations('board');
  const { row, height, axis, words } = track;
  const name = words.nameOfRow(row);
  const places = overlay?.places.filter(({ lesson }) => row.holds(lesson)) ?? [];
  const label = 'min-w-0 flex-1 px-2 text-left text-xs leading-[14px]';
  return (
    <div
      role="group"
      aria-label={name}
      data-row={row.id}
      style={{ top, height }}
      className="absolute inset-x-0 flex break-inside-avoid border-b print:static"
    >
      <div
        data-heading
        className="sticky left-0 z-20 flex w-(--names) shrink-0 items-center bg-surface"
      >
        {onOpen && row.kind === 'owner' ? (
          <button
            type="button"
            tabIndex={-1}
            data-row-name
            aria-label={t('weekOf', { name })}
            onClick={() => onOpen(row.id)}
            className={`${label} h-full scroll-mb-20 font-medium -outline-offset-2 hover:text-accent`}
          >
            {name}
          </button>
        ) : (
          <span className={`${label} ${row.kind === 'owner' ? 'font-medium' : 'text-muted'}`}>
            {name}
          </span>
        )}
        {overlay && <div className="h-6 w-5 shrink-0">{overlay.rowMark(row)}</div>}
      </div>
      <div className="relative flex-1">
        {places.map(({ lesson, look, label: price }, position) => {
          const extent = axis.extentOf(lesson);
          return (
            extent && (
              <div
                key={position}
                aria-hidden
                data-place={look}
                style={along(axis, extent)}
                className={`pointer-events-none absolute inset-y-0 overflow-hidden rounded-sm ${PLACE_LOOKS[look]}`}
              >
                {price}
              </div>
            )
          );
        })}
        <Track {...track} />
      </div>
    </div>
  );
}
