import { Plus } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { randomId } from '@/components/app/random-id';
import { Button } from '@/components/ui/button';
import { type Bound, SelectField, TextField } from '@/components/ui/fields';
import { Panel } from '@/components/ui/page';
import type { Week } from '@/domain/week';
import { weekdayNamed, weekdaysOf } from '@/domain/weekdays';
import { RowButtons } from './row-buttons';

/** Only a day whose name does not say which weekday it is gets asked. */
export function Days({ value: days, onChange }: Bound<Week['days']>): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const weekdays = weekdaysOf({ days, periods: [] });
  // 2024 began on a Monday.
  const options = [1, 2, 3, 4, 5, 6, 7].map((weekday) => ({
    value: String(weekday),
    label: format.dateTime(Date.UTC(2024, 0, weekday), { weekday: 'long', timeZone: 'UTC' }),
  }));
  return (
    <Panel title={t('setup.week.day.title')} lead={t('setup.week.day.lead')}>
      {days.map((day, position) => {
        const label = t('setup.week.day.name', { number: position + 1 });
        const change = (changes: Partial<typeof day>): void =>
          onChange(days.with(position, { ...day, ...changes }));
        return (
          <div key={day.id} className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-1">
            <TextField
              label={label}
              hidesLabel
              required
              value={day.name}
              onChange={(name) => change({ name })}
            />
            <RowButtons
              value={days}
              onChange={onChange}
              position={position}
              name={day.name || label}
            />
            {day.name !== '' && (day.weekday !== null || weekdayNamed(day.name) === null) && (
              <SelectField
                label={t('weekPage.fallsOn', { name: day.name })}
                options={
                  weekdays[position] === null ? [{ value: '', label: '' }, ...options] : options
                }
                value={String(weekdays[position] ?? '')}
                onChange={(chosen) => change({ weekday: Number(chosen) || null })}
              />
            )}
          </div>
        );
      })}
      <div>
        <Button
          icon={Plus}
          onPress={() => onChange([...days, { id: randomId(), name: '', weekday: null }])}
        >
          {t('setup.week.day.add')}
        </Button>
      </div>
    </Panel>
  );
}
