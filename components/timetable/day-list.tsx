import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { rangeOf } from '@/domain/meetings';
import { groupBy } from '@/domain/names';
import type { PlacedLesson, Sheet } from '@/domain/sheet';
import { slotKey, type Week } from '@/domain/week';

interface Props {
  week: Week;
  sheet: Sheet;
  renderLesson: (lesson: PlacedLesson) => ReactNode;
}

function Line({ time, children }: { time: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[5.25rem_minmax(0,1fr)] gap-2 text-xs text-muted">
      <span className="pt-1 tabular-nums">{time}</span>
      {children}
    </div>
  );
}

/** The week as a list of days, for screens too narrow for a grid. */
export function DayList({ week, sheet, renderLesson }: Props): ReactNode {
  const t = useTranslations('timetable');
  const lessons = groupBy(
    sheet.clusters.flatMap(({ lanes }) => lanes.flat()),
    ({ day, period }) => `${day} ${period}`,
  );
  return (
    <div role="group" aria-label={t('week')} className="divide-y">
      {week.days.map(({ id: dayId, name }, day) => {
        const rows = week.periods
          .map((period, row) => ({
            period,
            row,
            lessons: lessons.get(`${day} ${row}`) ?? [],
            closed: sheet.closed.get(slotKey({ day: dayId, period: period.id })),
          }))
          // A break that every day has goes without saying.
          .filter(
            (row) =>
              row.lessons.length > 0 ||
              (row.closed &&
                week.days.some(
                  ({ id }) =>
                    sheet.closed.get(slotKey({ day: id, period: row.period.id })) !== row.closed,
                )),
          );
        return (
          <div key={dayId} className="flex flex-col gap-1.5 p-3">
            <p className="font-semibold">
              {name}{' '}
              {rows.every((row) => row.lessons.length === 0) && (
                <span className="font-normal text-muted">· {t('freeDay')}</span>
              )}
            </p>
            {rows.flatMap(({ row, lessons, closed }) => [
              ...lessons.map((lesson) => (
                <Line key={lesson.id} time={rangeOf(week, lesson)}>
                  {renderLesson(lesson)}
                </Line>
              )),
              closed && (
                <Line key={row} time={rangeOf(week, { period: row, duration: 1 })}>
                  <span className="pt-1">{closed}</span>
                </Line>
              ),
            ])}
          </div>
        );
      })}
    </div>
  );
}
