import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Bound, SelectField, TextField } from '@/components/ui/fields';
import { Panel } from '@/components/ui/page';
import { usualSigaaSlots } from '@/domain/sigaa';
import type { ClosedSlots } from '@/domain/timetable-view';
import type { Week } from '@/domain/week';
import { weekdaysOf } from '@/domain/weekdays';

interface Props {
  days: Bound<Week['days']>;
  periods: Bound<Week['periods']>;
  breaks: ClosedSlots[];
}

/** What the week's days and periods stand for in calendars and in SIGAA. */
export function WeekCodes({ days, periods, breaks }: Props): ReactNode {
  const t = useTranslations('setup.codes');
  const format = useFormatter();
  const week = { days: days.value, periods: periods.value };
  const weekdays = weekdaysOf(week);
  const usual = usualSigaaSlots(week, breaks);
  // 2024 began on a Monday.
  const options = [1, 2, 3, 4, 5, 6, 7].map((weekday) => ({
    value: String(weekday),
    label: format.dateTime(Date.UTC(2024, 0, weekday), { weekday: 'long', timeZone: 'UTC' }),
  }));
  const columns = 'grid grid-cols-2 items-end gap-3 sm:grid-cols-4 lg:grid-cols-6';
  return (
    <Panel title={t('title')} lead={t('lead')}>
      <div className={columns}>
        {week.days.map((day, position) => (
          <SelectField
            key={day.id}
            label={t('day', { name: day.name })}
            options={weekdays[position] === null ? [{ value: '', label: '' }, ...options] : options}
            value={String(weekdays[position] ?? '')}
            onChange={(chosen) =>
              days.onChange(week.days.with(position, { ...day, weekday: Number(chosen) || null }))
            }
          />
        ))}
      </div>
      <div className={columns}>
        {week.periods.map((period, position) => (
          <TextField
            key={period.id}
            label={t('period', { name: period.name })}
            placeholder={usual[position] ?? ''}
            pattern="[MTN][1-9]+"
            title={t('pattern')}
            value={period.sigaa ?? ''}
            onChange={(code) =>
              periods.onChange(
                week.periods.with(position, {
                  ...period,
                  sigaa: code.trim().toUpperCase() || null,
                }),
              )
            }
          />
        ))}
      </div>
    </Panel>
  );
}
