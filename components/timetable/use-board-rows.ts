import { useDeferredValue, useMemo } from 'react';
import { matcher } from '@/components/ui/search';
import { ownersFor, programmeTest, type Row, rowsOf } from '@/domain/board/rows';
import { slotTest, TimeAxis } from '@/domain/board/time-axis';
import type { BoardWords } from '@/domain/board/words';
import { foldName } from '@/domain/names';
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

/** Those that have the search as a phrase, as "CC 1" is meant; or if none does, all of its words. */
function searched<Item>(items: Item[], textOf: (item: Item) => string, search: string): Item[] {
  const phrase = foldName(search);
  if (!phrase) return items;
  const texts = items.map((item) => foldName(textOf(item)));
  const isPhrase = (text: string): boolean => ` ${text}`.includes(` ${phrase}`);
  const matches = texts.some(isPhrase) ? isPhrase : matcher(search);
  return items.filter((_, position) => matches(texts[position]));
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
    const isInProgramme = programme ? programmeTest(sheets, programme) : (): boolean => true;
    // A row's own name comes first: "101" among the rooms means the room, not every DCC101.
    const named = new Set(search ? searched(all, (row) => words.nameOfRow(row), search) : []);
    const textOf = (lesson: LessonView): string =>
      [words.shortNameOf(lesson), fullNameOf(lesson), ...words.detailsOf(lesson)].join(' · ');
    const lessons =
      named.size > 0
        ? [...named].flatMap((row) => row.lessons)
        : searched(view.lessons, textOf, search);
    const wanted = new Set(lessons.filter(isInProgramme).map((lesson) => lesson.id));
    const isWanted = (lesson: LessonView): boolean => wanted.has(lesson.id);
    const found = (named.size > 0 ? [...named] : all).filter(
      (row) => (!programme && (!search || named.has(row))) || row.lessons.some(isWanted),
    );
    const placed = sheets.placed([...new Set(found.flatMap((row) => row.lessons))]);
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
