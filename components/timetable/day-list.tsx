import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { groupBy } from '@/domain/names';
import type { PlacedLesson, Sheet } from '@/domain/sheet';
import { slotKey, type Week } from '@/domain/week';

interface Props {
  label: string;
  week: Week;
  sheet: Sheet;
  renderLesson: (lesson: PlacedLesson) => ReactNode;
}

/** The week as a list of days, for screens too narrow for a grid. */
export function DayList({ label, week, sheet, renderLesson }: Props): ReactNode {
  const t = useTranslations('timetable');
  const lessons = groupBy(
    sheet.clusters.flatMap(({ lanes }) => lanes.flat()),
    ({ day, period }) => `${day} ${period}`,
  );
  return (
    <div role="group" aria-label={label} className="card divide-y">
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
            {rows.map(({ period, row, lessons, closed }) => (
              <div
                key={period.id}
                className="grid grid-cols-[3rem_minmax(0,1fr)] gap-2 text-xs text-muted"
              >
                <span className="pt-1 tabular-nums">{period.name}</span>
                <div className="flex flex-col gap-1">
                  {lessons.map((lesson) => (
                    <div key={lesson.id} className="grid">
                      {renderLesson(lesson)}
                      {lesson.duration > 1 &&
                        t('through', { period: week.periods[row + lesson.duration - 1].name })}
                    </div>
                  ))}
                  {closed && <span className="pt-1">{closed}</span>}
                </div>
              </div>
            ))}
          </div>
        );
      })}
    </div>
  );
}
