import { useFormatter, useTranslations } from 'next-intl';
import type { CSSProperties, ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import type { BookedTime, WeeklyTime } from '@/domain/booking';
import { minutesOf } from '@/domain/clock';
import { closedTimesOf, fullnessOf, type SharedRoom } from '@/domain/sharing/shared-room';
import { hueOf } from '@/domain/sheet';
import { WEEKDAYS } from '@/domain/weekdays';
import { useRoomFacts } from './use-room-facts';
import { useTimeWords } from './use-time-words';

const HOUR = 60;
const USUAL_DAY = { startsAt: '08:00', endsAt: '18:00' };
const MOST_TICKS = 4;

/** The days and the hours that hold the term's own slots and every department's lessons. */
class Axis {
  readonly weekdays: number[];
  readonly ticks: number[];
  private readonly first: number;
  private readonly last: number;

  constructor(given: WeeklyTime[]) {
    const times =
      given.length > 0 ? given : WEEKDAYS.map((_, day) => ({ weekday: day + 1, ...USUAL_DAY }));
    this.weekdays = [...new Set(times.map(({ weekday }) => weekday))].sort();
    const minutes = [...new Set(times.flatMap(({ startsAt, endsAt }) => [startsAt, endsAt]))].map(
      minutesOf,
    );
    this.first = Math.floor(Math.min(...minutes) / HOUR) * HOUR;
    this.last = Math.ceil(Math.max(...minutes) / HOUR) * HOUR;
    const step = Math.ceil((this.last - this.first) / HOUR / MOST_TICKS) * HOUR;
    this.ticks = Array.from(
      { length: Math.ceil((this.last - this.first) / step) },
      (_, tick) => this.first + tick * step,
    );
  }

  at(minute: number): number {
    return 100 * Math.min(1, Math.max(0, (minute - this.first) / (this.last - this.first)));
  }

  place({ startsAt, endsAt }: WeeklyTime): CSSProperties {
    const left = this.at(minutesOf(startsAt));
    return { left: `${left}%`, width: `${this.at(minutesOf(endsAt)) - left}%` };
  }
}

/** "CC" for Ciência da Computação, "Fí" for Física; numbered where two departments would read alike. */
function marksOf(names: string[]): Map<string, string> {
  const marks = names.map((name) => {
    const words = name
      .split(/\s+/)
      .filter((word) => word.length > 3 && !/^(depart|institut)/i.test(word));
    const letters =
      words.length > 1 ? words.map((word) => Array.from(word)[0]) : Array.from(words.at(0) ?? name);
    return letters.slice(0, 2).join('');
  });
  return new Map(
    names.map((name, at) => [
      name,
      marks.indexOf(marks[at]) === marks.lastIndexOf(marks[at]) ? marks[at] : String(at + 1),
    ]),
  );
}

/** Halves, so that two departments that take turns by the week both show. */
function heightOf({ weeks }: BookedTime): string {
  if (weeks === 'odd' || weeks === 'first-half') return 'top-1 bottom-1/2';
  if (weeks === 'even' || weeks === 'second-half') return 'top-1/2 bottom-1';
  return weeks === 'all' ? 'inset-y-1' : 'inset-y-2.5';
}

interface Props {
  rooms: SharedRoom[];
  slotTimes: WeeklyTime[];
  onOpen: (room: SharedRoom) => void;
}

/** A row for each room, drawn by the clock, since no two departments' periods need agree. */
export function RoomWeek({ rooms, slotTimes, onOpen }: Props): ReactNode {
  const t = useTranslations('sharing.week');
  const format = useFormatter();
  const [say, inWords, factsOf] = [useSay(), useTimeWords(), useRoomFacts()];
  const uses = rooms.flatMap((room) => room.uses);
  const axis = new Axis([...slotTimes, ...uses.flatMap(({ times }) => times)]);
  const departments = [...new Set(uses.map(({ by }) => by))].sort();
  const marks = marksOf(departments);
  const tint = (by: string): CSSProperties =>
    ({ '--hue': hueOf({ subjectNumber: departments.indexOf(by) }) }) as CSSProperties;

  const dayOf = (room: SharedRoom, weekday: number): ReactNode => (
    <td key={weekday} className="relative h-11 border-l">
      {closedTimesOf(room)
        .filter((time) => time.weekday === weekday)
        .map((time) => (
          <span
            key={time.startsAt}
            style={axis.place(time)}
            className="hatched absolute inset-y-0 bg-sunken"
          />
        ))}
      {room.uses.flatMap(({ by, why, times }, use) =>
        times
          .filter((time) => time.weekday === weekday)
          .map((time, position) => {
            const words = `${say({ key: `sharing.whose.${why}`, values: { by } })}: ${inWords([time])}`;
            return (
              <span
                key={`${use} ${position}`}
                role="img"
                aria-label={words}
                title={words}
                style={{ ...axis.place(time), ...tint(by) }}
                className={`subject-tint absolute flex items-center justify-center overflow-hidden rounded-sm border text-[10px] font-medium ${heightOf(time)} ${why === 'held' ? 'border-dashed' : ''}`}
              >
                {marks.get(by)}
              </span>
            );
          }),
      )}
    </td>
  );

  return (
    <>
      <div role="group" aria-label={t('title')} tabIndex={0} className="relative overflow-x-auto">
        <table
          className="w-full table-fixed border-collapse"
          style={{ minWidth: `${16 + 10 * axis.weekdays.length}rem` }}
        >
          <thead className="text-xs text-muted">
            <tr>
              <th scope="col" className="w-28 text-left font-medium sm:w-48">
                {t('room')}
              </th>
              <th scope="col" className="w-20 pr-2 text-right font-medium">
                {t('full')}
              </th>
              {axis.weekdays.map((weekday) => (
                <th key={weekday} scope="col" className="relative border-l pb-4 font-medium">
                  {say({ key: `weekdayAbbreviations.${weekday}` })}
                  {axis.ticks.map((minute) => (
                    <span
                      key={minute}
                      aria-hidden
                      style={{ left: `${axis.at(minute)}%` }}
                      className="absolute bottom-0 border-l pl-0.5 text-[10px] font-normal"
                    >
                      {minute / HOUR}h
                    </span>
                  ))}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rooms.map((room) => (
              <tr key={room.id} className="border-t">
                <th scope="row" className="text-left font-normal">
                  <button
                    type="button"
                    className="link block min-h-6 max-w-full truncate"
                    onClick={() => onOpen(room)}
                  >
                    {room.name}
                  </button>
                  <span className="block truncate text-xs text-muted">{factsOf(room)}</span>
                </th>
                <td className="pr-2 text-right tabular-nums">
                  {room.loans.length > 0
                    ? format.number(fullnessOf(room, slotTimes), { style: 'percent' })
                    : t('ended')}
                </td>
                {axis.weekdays.map((weekday) => dayOf(room, weekday))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs">
        {departments.map((by) => (
          <li key={by} className="flex items-center gap-1.5">
            <span
              aria-hidden
              style={tint(by)}
              className="subject-tint min-w-6 rounded-sm border text-center text-[10px] font-medium"
            >
              {marks.get(by)}
            </span>
            {by}
          </li>
        ))}
        <li className="text-muted">{t('key')}</li>
      </ul>
    </>
  );
}
