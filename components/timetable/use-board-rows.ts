import { useDeferredValue, useMemo } from 'react';
import { matcher } from '@/components/ui/search';
import { ownersFor, programmeTest, type Row, rowsOf } from '@/domain/board/rows';
import { slotTest, TimeAxis } from '@/domain/board/time-axis';
import type { BoardWords } from '@/domain/board/words';
import type { Sheets } from '@/domain/sheet';
import type { LessonView } from '@/domain/timetable-view';
import type { Showing } from './focus-picker';
import { fullNameOf } from './lesson-marks';

interface BoardRows {
  rows: Row[];
  axis: TimeAxis;
  /** False for a lesson that the filters leave out. It is still drawn, or its time would look free. */
  isWanted: (lesson: LessonView) => boolean;
}

/** The rows and the times that the filters leave. */
export function useBoardRows(
  sheets: Sheets,
  words: BoardWords,
  { of, id, programme = '', shift = 'used', search: typed = '' }: Showing,
  needsRoom: boolean,
): BoardRows {
  const search = useDeferredValue(typed);
  const all = useMemo(() => rowsOf(sheets, ownersFor(sheets, of), id), [sheets, of, id]);
  return useMemo(() => {
    const { view } = sheets;
    const matches = matcher(search);
    const isInProgramme = programme ? programmeTest(sheets, programme) : (): boolean => true;
    const isFound = (lesson: LessonView): boolean =>
      !search || matches(words.shortNameOf(lesson), fullNameOf(lesson), ...words.detailsOf(lesson));
    const named = new Set(search ? all.filter((row) => matches(words.nameOfRow(row))) : []);
    const wanted = new Set(
      [...view.lessons.filter(isFound), ...[...named].flatMap(({ lessons }) => lessons)]
        .filter(isInProgramme)
        .map((lesson) => lesson.id),
    );
    const isWanted = (lesson: LessonView): boolean => wanted.has(lesson.id);
    const found = all.filter((row) =>
      search || programme ? row.lessons.some(isWanted) || (named.has(row) && !programme) : true,
    );
    const placed = sheets.placed([...new Set(found.flatMap(({ lessons }) => lessons))]);
    const axis = new TimeAxis(
      view.week,
      slotTest(view, placed, shift === 'used' && needsRoom ? 'all' : shift),
    );
    // An idle professor or an empty room is worth seeing; students of another shift are not.
    const isOfShift = (row: Row): boolean =>
      shift === 'used' ||
      shift === 'all' ||
      (row.of !== 'studentSets' && row.kind === 'owner') ||
      row.lessons.some(({ start }) => start === null) ||
      sheets.placed(row.lessons).some((lesson) => axis.extentOf(lesson));
    return { rows: found.filter(isOfShift), axis, isWanted };
  }, [sheets, words, all, programme, shift, search, needsRoom]);
}
