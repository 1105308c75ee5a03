import { useTranslations } from 'next-intl';
import type { CSSProperties, ReactNode } from 'react';
import { groupBy } from '@/domain/names';
import type { Cluster, PlacedLesson, Sheet } from '@/domain/sheet';
import { type Slot, slotKey, type Week } from '@/domain/week';

interface Props {
  label: string;
  week: Week;
  sheet: Sheet;
  renderLesson: (lesson: PlacedLesson) => ReactNode;
  /** Drawn over each slot, for the editor. */
  renderSlot?: (slot: Slot, position: number) => ReactNode;
}

/** The first row and column hold the names. */
function area(day: number, period: number, length = 1): CSSProperties {
  return { gridColumn: day + 2, gridRow: `${period + 2} / span ${length}` };
}

/** More side by side than this would hide most of them behind a scroll bar. */
const MOST_LANES = 3;

/** A cluster that is too wide becomes a stack for each period, of the lessons that start there. */
function unpacked(cluster: Cluster): Cluster[] {
  if (cluster.lanes.length <= MOST_LANES) return [cluster];
  return [...groupBy(cluster.lanes.flat(), ({ period }) => period)]
    .sort(([first], [second]) => first - second)
    .map(([period, lessons]) => ({
      day: cluster.day,
      period,
      length: 1,
      lanes: lessons.map((lesson) => [lesson]),
    }));
}

/** Lessons in one slot stack; where a long one overlaps others they stand side by side. */
function ClusterCell({
  cluster,
  week,
  renderLesson,
  renderSlot,
}: { cluster: Cluster } & Omit<Props, 'label' | 'sheet'>): ReactNode {
  const t = useTranslations('timetable');
  const { day, period, length, lanes } = cluster;
  const isStack = length === 1;
  return (
    <div
      style={{
        ...area(day, period, length),
        gridTemplateColumns: isStack ? undefined : `repeat(${lanes.length}, minmax(5rem, 1fr))`,
      }}
      className={`relative mt-px ml-px min-w-0 gap-1 p-1 ${renderSlot ? 'pb-8' : ''} ${isStack ? 'flex flex-col' : 'grid grid-rows-subgrid overflow-x-auto'}`}
    >
      {lanes.flatMap((lane, column) =>
        lane.map((lesson) => (
          <div
            key={lesson.id}
            className={`min-w-0 ${isStack && lanes.length === 1 && lesson.duration === 1 ? 'min-h-[min(100%,4.5rem)] *:min-h-full grid' : isStack ? 'grid' : ''}`}
            style={
              isStack
                ? undefined
                : {
                    gridColumn: column + 1,
                    gridRow: `${lesson.period - period + 1} / span ${lesson.duration}`,
                  }
            }
          >
            <span className="sr-only">{`${week.days[day].name} ${week.periods[lesson.period].name}: `}</span>
            {renderLesson(lesson)}
            {isStack && lesson.duration > 1 && (
              <span className="truncate text-[11px] text-muted">
                {t('through', { period: week.periods[period + lesson.duration - 1].name })}
              </span>
            )}
          </div>
        )),
      )}
    </div>
  );
}

export function WeekGrid({ label, week, sheet, renderLesson, renderSlot }: Props): ReactNode {
  const t = useTranslations('timetable');
  const { days, periods } = week;
  const slots = days.flatMap(({ id: dayId }, day) =>
    periods.map(({ id }, period) => ({ day, period, slot: { day: dayId, period: id } })),
  );
  const isUsed = (row: number): boolean =>
    sheet.clusters.some(({ period, length }) => row >= period && row < period + length);
  const style = {
    gridTemplateColumns: `auto repeat(${days.length}, minmax(7.5rem, 1fr))`,
    gridTemplateRows: `auto ${periods.map((_, row) => `minmax(${isUsed(row) ? 5 : renderSlot ? 2.5 : 1.75}rem, auto)`).join(' ')}`,
  };
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className="card relative isolate overflow-x-auto"
    >
      <div style={style} className="grid min-w-min">
        {days.map(({ id, name }, day) => (
          <div
            key={id}
            aria-hidden
            style={area(day, -1)}
            className="truncate border-l px-2 py-2 text-xs font-semibold"
          >
            {name}
          </div>
        ))}
        {periods.map(({ id, name }, period) => (
          <div
            key={id}
            aria-hidden
            style={area(-1, period)}
            className="sticky left-0 z-20 max-w-24 border-t bg-surface px-2 py-1.5 text-xs text-muted tabular-nums"
          >
            {name}
          </div>
        ))}
        {slots.map(({ day, period, slot }) => {
          const closed = sheet.closed.get(slotKey(slot));
          return (
            <div
              key={slotKey(slot)}
              style={area(day, period)}
              title={closed === undefined ? undefined : closed || t('closed')}
              className={`flex min-w-0 items-center justify-center border-t border-l p-1 text-center text-xs text-muted ${closed === undefined ? '' : 'hatched'}`}
            >
              {closed && (
                <span className={`rounded-sm bg-surface px-1 ${renderSlot ? 'mb-6' : ''}`}>
                  {closed}
                </span>
              )}
            </div>
          );
        })}
        {sheet.clusters.flatMap(unpacked).map((cluster) => (
          <ClusterCell
            key={`${cluster.day} ${cluster.period}`}
            {...{ cluster, week, renderLesson, renderSlot }}
          />
        ))}
        {renderSlot &&
          slots.map(({ day, period, slot }, position) => (
            <div
              key={slotKey(slot)}
              style={area(day, period)}
              className="pointer-events-none relative z-10 min-w-0"
            >
              {renderSlot(slot, position)}
            </div>
          ))}
      </div>
    </div>
  );
}
