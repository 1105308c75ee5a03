import { useTranslations } from 'next-intl';
import type { CSSProperties, ReactNode } from 'react';
import { slotTest } from '@/domain/board/time-axis';
import { breakPeriodsOf } from '@/domain/clock';
import { type Meeting, rangeOf } from '@/domain/meetings';
import type { Focus, PlacedLesson, Sheet, Sheets } from '@/domain/sheet';
import { slotKey } from '@/domain/week';
import { walkLessons } from './arrow-keys';
import { type Overlay, PLACE_LOOKS } from './overlay';

interface Props {
  sheets: Sheets;
  focus: Focus;
  sheet: Sheet;
  renderLesson: (lesson: PlacedLesson) => ReactNode;
  overlay?: Overlay;
}

/** A period, or several in a row that are folded into one thin line. */
interface Band {
  period: number;
  duration: number;
  isFolded: boolean;
}

function bandsOf({ sheets: { view }, sheet, overlay }: Props): Band[] {
  const { days, periods } = view.week;
  const lessons = sheet.clusters.flatMap(({ lanes }) => lanes.flat());
  const isShown = slotTest(view, lessons, 'used');
  const breaks = breakPeriodsOf(view.week, view.closed);
  const bands: Band[] = [];
  periods.forEach(({ id }, period) => {
    // Whoever is moving lessons wants every period that they could go to.
    const isOpen =
      overlay !== undefined &&
      !breaks.has(id) &&
      days.some((day) => !sheet.closed.has(slotKey({ day: day.id, period: id })));
    const isFolded = !isOpen && !days.some((_, day) => isShown(day, period));
    const last = bands.at(-1);
    if (isFolded && last?.isFolded) last.duration++;
    else bands.push({ period, duration: 1, isFolded });
  });
  return bands;
}

/** One owner's week: days across, periods down. Rows are all as high as the fullest needs. */
export function WeekGrid(props: Props): ReactNode {
  const { sheets, focus, sheet, renderLesson, overlay } = props;
  const t = useTranslations('timetable');
  const { week } = sheets.view;
  const bands = bandsOf(props);
  // The first row and column hold the names.
  const rowOf = (period: number): number =>
    bands.findLastIndex((band) => band.period <= period) + 2;
  const area = ({ day, period, duration }: Meeting): CSSProperties => ({
    gridColumn: day + 2,
    gridRow: `${rowOf(period)} / ${rowOf(period + duration - 1) + 1}`,
  });
  const style = {
    gridTemplateColumns: `auto repeat(${week.days.length}, minmax(min-content, 1fr))`,
    gridTemplateRows: `auto ${bands.map(({ isFolded }) => (isFolded ? 'auto' : 'minmax(min-content, 1fr)')).join(' ')}`,
  };
  const margin = overlay ? 'ml-5' : '';
  const isOwn = sheets.belongsTo(focus);
  return (
    <div
      role="group"
      aria-label={t('week')}
      tabIndex={0}
      data-week="grid"
      onKeyDown={walkLessons}
      className="relative isolate max-h-[calc(100dvh-6rem)] scroll-pt-8 scroll-pl-24 overflow-auto rounded-t-xl -outline-offset-2 print:max-h-none"
    >
      <div style={style} className="grid min-w-min">
        {week.days.map(({ id, name }, day) => (
          <div
            key={id}
            aria-hidden
            data-heading
            style={{ gridColumn: day + 2 }}
            className="sticky top-0 z-10 row-1 min-w-32 border-l bg-surface px-2 py-1.5 text-xs font-semibold"
          >
            {name}
          </div>
        ))}
        {bands.map((band) => (
          <div
            key={band.period}
            aria-hidden
            data-heading
            style={area({ ...band, day: -1 })}
            className={`sticky left-0 z-20 border-t bg-surface px-2 text-xs whitespace-nowrap text-muted tabular-nums ${band.isFolded ? 'py-0.5' : 'min-h-8 py-1.5'}`}
          >
            {rangeOf(week, band)}
          </div>
        ))}
        {week.days.flatMap(({ id: dayId }, day) =>
          bands.map(({ period, isFolded }) => {
            const position = day * week.periods.length + period;
            const closed = sheet.closed.get(
              slotKey({ day: dayId, period: week.periods[period].id }),
            );
            const isTaken = sheet.clusters.some(
              (one) => one.day === day && one.period <= period && period < one.period + one.length,
            );
            return (
              <div
                key={position}
                data-slot={isFolded ? undefined : position}
                style={area({ day, period, duration: 1 })}
                className={`flex items-center border-t border-l text-center text-xs text-muted ${closed !== undefined ? 'hatched' : isFolded ? 'bg-sunken' : ''}`}
              >
                {overlay && !isFolded && (
                  <div className="h-6 w-5 shrink-0 self-start pt-0.5">
                    {overlay.slotMark(position)}
                  </div>
                )}
                {closed && !isTaken && (
                  <span className="relative z-1 mx-auto rounded-sm bg-surface px-1">{closed}</span>
                )}
              </div>
            );
          }),
        )}
        {overlay?.places
          .filter(({ lesson }) => isOwn(lesson))
          .map(({ lesson, look, label }, position) => (
            <div
              key={position}
              aria-hidden
              data-place={look}
              style={area(lesson)}
              className={`pointer-events-none mt-px rounded-md ${margin} ${PLACE_LOOKS[look]}`}
            >
              {label}
            </div>
          ))}
        {sheet.clusters.map(({ day, period, length, lanes }) => (
          <div
            key={`${day} ${period}`}
            style={{
              ...area({ day, period, duration: length }),
              gridTemplateColumns: `repeat(${lanes.length}, minmax(min-content, 1fr))`,
            }}
            className={`mt-px grid grid-rows-subgrid gap-x-0.5 px-0.5 ${margin}`}
          >
            {lanes.flatMap((lane, column) =>
              lane.map((lesson) => (
                <div
                  key={lesson.id}
                  className="py-0.5"
                  style={{
                    gridColumn: column + 1,
                    gridRow: `${lesson.period - period + 1} / span ${lesson.duration}`,
                  }}
                >
                  {renderLesson(lesson)}
                </div>
              )),
            )}
          </div>
        ))}
      </div>
    </div>
  );
}
