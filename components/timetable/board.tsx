import { useVirtualizer } from '@tanstack/react-virtual';
import { useTranslations } from 'next-intl';
import {
  type CSSProperties,
  type ReactNode,
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
} from 'react';
import { useIsNarrow } from '@/components/ui/use-is-narrow';
import type { BoardWords } from '@/domain/board/words';
import { clustersOf, type Sheets } from '@/domain/sheet';
import { walkLessons } from './arrow-keys';
import { BoardColumns, BoardHeader } from './board-header';
import { BoardRow, type LaidRow } from './board-row';
import type { Showing } from './focus-picker';
import { LANE_PX, leastWidthFor } from './lesson-bar';
import type { LessonMarks } from './lesson-marks';
import type { Overlay } from './overlay';
import { widthOfText } from './text-width';
import { useBoardRows } from './use-board-rows';
import { useIsPrinting, useWidthOf } from './use-measures';

/** Up to this many rows are all drawn; of more, only those near the screen. */
const MOST_ROWS_DRAWN = 40;
const NAME = { fontPx: 12, linePx: 14, paddingPx: 18, widestPx: 136, widestOnPhonePx: 88 };
const TIMES_PX = 38;
const MARKS_PX = 20;
/** The usual lesson gets at least this, even if the week must then be scrolled. */
const USUAL_BAR_PX = { wide: 26, phone: 42 };
const SLIMMEST_COLUMN_PX = 6;
/** A4 on its side, within the margins. */
const PAPER_PX = 1000;

/** Wide enough for any one word, and for whole names up to a point. */
function widthOfNames(names: string[], widest: number): number {
  const widthOf = (text: string): number => widthOfText(text, NAME.fontPx) + NAME.paddingPx;
  const ofName = (name: string): number =>
    Math.max(Math.min(widthOf(name), widest), ...name.split(' ').map(widthOf));
  return Math.ceil(Math.min(2 * widest, Math.max(0, ...names.map(ofName))));
}

function heightOfName(name: string, width: number): number {
  let [lines, used] = [1, 0];
  for (const word of name.split(' ')) {
    const needed = widthOfText(`${word} `, NAME.fontPx);
    if (used > 0 && used + needed > width - NAME.paddingPx + NAME.fontPx / 2)
      [lines, used] = [lines + 1, 0];
    used += needed;
  }
  return lines * NAME.linePx + 4;
}

interface Props {
  sheets: Sheets;
  words: BoardWords;
  showing: Showing;
  marks: LessonMarks;
  overlay?: Overlay;
  /** Opens one row's own week. */
  onOpen?: (id: string) => void;
}

/** A row for each student set, professor or room, and the week across. */
export function Board({ sheets, words, showing, marks: given, overlay, onOpen }: Props): ReactNode {
  const t = useTranslations();
  const scroller = useRef<HTMLDivElement>(null);
  const width = useWidthOf(scroller);
  const [isNarrow, isPrinting] = [useIsNarrow(), useIsPrinting()];
  const { rows, axis, isWanted } = useBoardRows(
    sheets,
    words,
    showing,
    overlay?.needsRoom ?? false,
  );
  const marks = useMemo(
    (): LessonMarks => ({
      ...given,
      isDimmed: (lesson) => !isWanted(lesson) || Boolean(given.isDimmed?.(lesson)),
    }),
    [given, isWanted],
  );
  const { laid, namesPx, leastScale } = useMemo(() => {
    const names = rows.map((row) => words.nameOfRow(row));
    const namesPx = widthOfNames(names, isNarrow ? NAME.widestOnPhonePx : NAME.widestPx);
    const lengths: number[] = [];
    let leastScale = SLIMMEST_COLUMN_PX / Math.min(...axis.columns.map(({ length }) => length));
    const laid = rows.map((row, index): LaidRow => {
      const shown = sheets.placed(row.lessons).filter((lesson) => {
        const length = axis.extentOf(lesson)?.length;
        if (length === undefined) return false;
        lengths.push(length);
        leastScale = Math.max(leastScale, leastWidthFor(words.shortNameOf(lesson)) / length);
        return true;
      });
      const clusters = clustersOf(shown);
      const lanes = Math.max(1, ...clusters.map((cluster) => cluster.lanes.length));
      return {
        row,
        clusters,
        height: Math.max(lanes * LANE_PX, heightOfName(names[index], namesPx)),
      };
    });
    const usual = lengths.sort((one, other) => one - other).at(lengths.length >> 1) ?? Infinity;
    const usualPx = USUAL_BAR_PX[isNarrow ? 'phone' : 'wide'];
    return { laid, namesPx, leastScale: Math.max(leastScale, usualPx / usual) };
  }, [sheets, words, rows, axis, isNarrow]);

  const margins = overlay ? MARKS_PX : 0;
  const [left, top] = [namesPx + margins, TIMES_PX + margins];
  const pixelsPerMinute = Math.max(
    leastScale,
    ((isPrinting ? PAPER_PX : width) - left) / axis.length,
  );
  // eslint-disable-next-line react-hooks/incompatible-library -- only its plain results are passed on
  const virtualizer = useVirtualizer({
    count: laid.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => laid[index].height,
    // New keys make it take the rows' heights again.
    getItemKey: useCallback(
      (index: number) => `${laid[index].row.kind} ${laid[index].row.id}`,
      [laid],
    ),
    overscan: isPrinting || laid.length <= MOST_ROWS_DRAWN ? laid.length : 6,
    scrollMargin: top,
    scrollPaddingStart: top,
  });

  const highlightedIds = [...(given.highlighted ?? [])].join();
  const reveal = useEffectEvent(() => {
    const index = rows.findIndex(({ lessons }) =>
      lessons.some(({ id }) => given.highlighted?.has(id)),
    );
    if (index >= 0) virtualizer.scrollToIndex(index);
  });
  useEffect(() => reveal(), [highlightedIds]);

  const sizes = { '--names': `${left}px`, '--times': `${top}px` } as CSSProperties;
  return (
    <div
      ref={scroller}
      role="group"
      aria-label={t('board.label')}
      tabIndex={0}
      data-week="board"
      onKeyDown={walkLessons}
      style={sizes}
      className="relative isolate max-h-[calc(100dvh-6rem)] scroll-pt-(--times) scroll-pl-(--names) overflow-auto rounded-t-xl -outline-offset-2 print:max-h-none print:overflow-visible"
    >
      {laid.length === 0 ? (
        <p className="py-10 text-center text-muted">{t('ui.noMatch')}</p>
      ) : (
        <div
          style={{ minWidth: Math.floor(left + leastScale * axis.length) }}
          className="print:min-w-0!"
        >
          <BoardHeader {...{ axis, pixelsPerMinute, overlay }} />
          <div style={{ height: virtualizer.getTotalSize() }} className="relative print:h-auto!">
            <BoardColumns axis={axis} />
            {virtualizer.getVirtualItems().map(({ key, index, start }) => (
              <BoardRow
                key={key}
                {...laid[index]}
                {...{ sheets, words, axis, marks, pixelsPerMinute, overlay, onOpen }}
                top={start - top}
              />
            ))}
          </div>
        </div>
      )}
    </div>
  );
}
