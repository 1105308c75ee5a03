import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { useIsNarrow } from '@/components/ui/use-is-narrow';
import { type Focus, Sheets } from '@/domain/sheet';
import type { TimetableView } from '@/domain/timetable-view';
import { DayList } from './day-list';
import { FocusPicker, useFocus } from './focus-picker';
import { LessonCard, type LessonMarks } from './lesson-card';
import { useSheet } from './use-sheet';
import { WeekGrid } from './week-grid';

export function useSheets(view: TimetableView): Sheets {
  return useMemo(() => new Sheets(view), [view]);
}

/** One week to read: a grid, or on a phone a list of days. */
export function WeekOf({
  sheets,
  focus,
  marks,
}: {
  sheets: Sheets;
  focus: Focus;
  marks?: LessonMarks;
}): ReactNode {
  const t = useTranslations('timetable');
  const Layout = useIsNarrow() ? DayList : WeekGrid;
  const { sheet, narrowing } = useSheet(sheets, focus, marks?.highlighted);
  return (
    <>
      {narrowing}{' '}
      <Layout
        label={t('week')}
        week={sheets.view.week}
        sheet={sheet}
        renderLesson={(lesson) => <LessonCard {...{ lesson, sheets, focus, marks }} />}
      />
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
      {focus.of !== 'department' && (
        <p className="hidden text-lg font-semibold print:block">
          {sheets.namesOf(focus.of, [focus.id ?? ''])}
        </p>
      )}
      <WeekOf {...{ sheets, focus, marks }} />
    </div>
  );
}
