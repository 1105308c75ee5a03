import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { type Focus, Sheets } from '@/domain/sheet';
import type { TimetableView } from '@/domain/timetable-view';
import { useSay } from '@/components/app/words';
import { BoardKey } from './board-key';
import { FocusPicker, type Showing, useFocus } from './focus-picker';
import { DetailsBar, LessonDetails, usePointedLesson } from './lesson-details';
import type { LessonMarks } from './lesson-marks';
import { useBoardWords } from './use-board-words';
import { ownSheetOf, Week } from './week';

const NO_MARKS: LessonMarks = {};

export function useSheets(view: TimetableView): Sheets {
  const say = useSay();
  return useMemo(() => new Sheets(view, say), [view, say]);
}

interface WeekProps {
  sheets: Sheets;
  focus: Showing;
  marks?: LessonMarks;
  onShow?: (showing: Showing) => void;
}

/** A week to read. Cards say everything themselves; the board's bars need the details and the key. */
export function WeekOf({ sheets, focus, marks = NO_MARKS, onShow }: WeekProps): ReactNode {
  const t = useTranslations('board');
  const words = useBoardWords(sheets);
  const [pointedId, listeners] = usePointedLesson();
  const lesson = sheets.lessons.get(pointedId ?? '');
  const isBoard = ownSheetOf(sheets, focus) === undefined;
  return (
    <>
      <div className="card isolate min-w-0" {...listeners}>
        <Week {...{ sheets, words, marks, onShow }} showing={focus} />
        {isBoard && (
          <DetailsBar>
            {lesson ? (
              <LessonDetails {...{ lesson, words, marks }} />
            ) : (
              <p className="text-muted">{t('hint')}</p>
            )}
          </DetailsBar>
        )}
      </div>
      {isBoard && <BoardKey words={words} lessons={sheets.view.lessons} />}
    </>
  );
}

export interface BrowserProps {
  view: TimetableView;
  marks?: LessonMarks;
  initialFocus?: Focus;
  /** What can be done with the week on show. */
  tools?: (focus: Focus) => ReactNode;
}

export function TimetableBrowser({ view, marks, initialFocus, tools }: BrowserProps): ReactNode {
  const sheets = useSheets(view);
  const [focus, setFocus] = useFocus(sheets, marks?.highlighted, initialFocus);
  return (
    <div className="flex min-w-0 flex-col gap-3">
      <FocusPicker sheets={sheets} focus={focus} onChange={setFocus}>
        {tools?.(focus)}
      </FocusPicker>
      {focus.of !== 'department' && focus.id !== undefined && (
        <p className="hidden text-lg font-semibold print:block">
          {sheets.namesOf(focus.of, [focus.id])}
        </p>
      )}
      <WeekOf {...{ sheets, focus, marks }} onShow={setFocus} />
    </div>
  );
}
