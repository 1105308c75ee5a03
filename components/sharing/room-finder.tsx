import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { useSay } from '@/components/app/words';
import { NumberField, SelectField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Panel } from '@/components/ui/page';
import { freeRooms } from '@/domain/sharing/shared-room';
import { TermDates, weekdayOf } from '@/domain/sharing/term-dates';
import { ALL_WEEKDAYS } from '@/domain/sharing/weekly-times';
import type { Sharing } from '@/server/services/sharing/get-sharing';
import { useRoomFacts } from './use-room-facts';

const ONE_DATE = 'date';

export function RoomFinder({ rooms, dates }: Pick<Sharing, 'rooms' | 'dates'>): ReactNode {
  const t = useTranslations('sharing');
  const [say, factsOf] = [useSay(), useRoomFacts()];
  const calendar = useMemo(() => new TermDates(dates), [dates]);
  const [{ day, date, startsAt, endsAt, seats }, bind] = useFields({
    day: '1',
    date: '',
    startsAt: '14:00',
    endsAt: '16:00',
    seats: NaN,
  });
  const when = day === ONE_DATE ? { date, weekday: weekdayOf(date) } : { weekday: Number(day) };
  const { startsOn, endsOn } = dates;
  const isInTerm = date !== '' && (startsOn ?? date) <= date && date <= (endsOn ?? date);
  const lack =
    day === ONE_DATE && !isInTerm
      ? 'needsDate'
      : !startsAt || endsAt <= startsAt
        ? 'needsTimes'
        : null;
  const free = lack
    ? []
    : freeRooms(rooms, calendar, { ...when, startsAt, endsAt, seats: seats || 0 });
  const days = [
    ...ALL_WEEKDAYS.map((weekday) => ({
      value: String(weekday),
      label: say({ key: `weekdayAbbreviations.${weekday}` }),
      group: t('finder.everyWeek'),
    })),
    { value: ONE_DATE, label: t('finder.oneDate') },
  ];
  return (
    <Panel title={t('finder.title')} lead={t('finder.lead')}>
      <div className="grid grid-cols-2 gap-2 sm:auto-cols-fr sm:grid-flow-col sm:grid-cols-none">
        <SelectField label={t('finder.day')} options={days} {...bind('day')} />
        {day === ONE_DATE && (
          <TextField
            type="date"
            label={t('finder.date')}
            min={startsOn ?? undefined}
            max={endsOn ?? undefined}
            {...bind('date')}
          />
        )}
        <TextField type="time" label={t('from')} {...bind('startsAt')} />
        <TextField type="time" label={t('until')} {...bind('endsAt')} />
        <NumberField required={false} label={t('finder.seats')} {...bind('seats')} />
      </div>
      <p role="status" className="font-medium">
        {lack ? t(`finder.${lack}`) : t('finder.found', { count: free.length })}
      </p>
      {free.length > 0 && (
        <ul className="flex flex-col gap-1">
          {free.map((room) => (
            <li key={room.id}>
              {room.name} <span className="text-xs text-muted">{factsOf(room)}</span>
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}
