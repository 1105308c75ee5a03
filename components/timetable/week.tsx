import type { ReactNode } from 'react';
import { useIsNarrow } from '@/components/ui/use-is-narrow';
import type { BoardWords } from '@/domain/board/words';
import type { PlacedLesson, Sheet, Sheets } from '@/domain/sheet';
import { Board } from './board';
import { DayList } from './day-list';
import type { Showing } from './focus-picker';
import { LessonCard } from './lesson-card';
import type { LessonMarks } from './lesson-marks';
import type { Overlay } from './overlay';
import { WeekGrid } from './week-grid';

/** More side by side than this leaves no room for their names. */
const MOST_LANES = 3;

/** The one week on show; undefined if it is everyone's, or too crowded for a grid. */
export function ownSheetOf(sheets: Sheets, showing: Showing): Sheet | undefined {
  const sheet = showing.id === undefined ? undefined : sheets.sheetFor(showing);
  return sheet?.clusters.every(({ lanes }) => lanes.length <= MOST_LANES) ? sheet : undefined;
}

interface Props {
  sheets: Sheets;
  words: BoardWords;
  showing: Showing;
  marks: LessonMarks;
  overlay?: Overlay;
  onShow?: (showing: Showing) => void;
}

/** The board, or one owner's grid, which for reading on a phone is a list of days. */
export function Week({ sheets, words, showing, marks, overlay, onShow }: Props): ReactNode {
  const isList = useIsNarrow() && !overlay;
  const sheet = ownSheetOf(sheets, showing);
  const { of, id } = showing;
  if (!sheet)
    return (
      <Board
        {...{ sheets, words, marks, overlay }}
        showing={id === undefined ? showing : { of, id }}
        onOpen={onShow && ((chosen): void => onShow({ ...showing, id: chosen }))}
      />
    );
  const renderLesson = (lesson: PlacedLesson): ReactNode => (
    <LessonCard {...{ lesson, words, marks }} focus={showing} isTabStop={isList} />
  );
  return isList ? (
    <DayList week={sheets.view.week} {...{ sheet, renderLesson }} />
  ) : (
    <WeekGrid {...{ sheets, sheet, renderLesson, overlay }} focus={showing} />
  );
}
