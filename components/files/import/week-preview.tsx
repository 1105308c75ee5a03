import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '@/components/ui/fields';
import { Panel } from '@/components/ui/page';
import { runsOn } from '@/domain/clock';
import { READY_WEEKS } from '@/domain/ready-weeks';
import type { WeekChoice, WeekPreview as Preview } from '@/domain/sheet-import';
import { weekdaysOf } from '@/domain/weekdays';
import type { Sheets } from './use-sheets';

interface Props {
  sheets: Sheets;
  preview: Preview;
  /** Whether there is a term already, whose week may be kept. */
  hasOwnWeek: boolean;
}

/** The week that the term will have, with how many of the sheets' lessons are in each slot. */
export function WeekPreview({
  sheets,
  preview: { week, source, lessons },
  hasOwnWeek,
}: Props): ReactNode {
  const t = useTranslations();
  const { days, periods } = week;
  const weekdays = weekdaysOf(week);
  const options: { value: WeekChoice; label: string }[] = [
    ...(hasOwnWeek ? [{ value: 'term' as const, label: t('importing.week.term') }] : []),
    { value: 'sheets', label: t('importing.week.sheets') },
    ...READY_WEEKS.map((value) => ({ value, label: t(`readyWeeks.${value}`) })),
  ];
  const choice = (
    <SelectField
      label={t('importing.week.choice')}
      hidesLabel
      options={options}
      value={sheets.choices.week ?? (source === 'periods' ? 'sheets' : source)}
      onChange={(chosen) => sheets.choose({ week: chosen })}
    />
  );
  return (
    <Panel title={t('importing.week.title')} lead={t('importing.week.lead')} actions={choice}>
      <div
        role="group"
        aria-label={t('importing.week.slots')}
        tabIndex={0}
        className="overflow-x-auto"
      >
        <table className="w-full border-separate border-spacing-0.5 text-center text-xs tabular-nums">
          <thead>
            <tr>
              <td className="w-px" />
              {days.map(({ id, name }, day) => (
                <th key={id} scope="col" className="font-medium">
                  {weekdays[day] ? t(`weekdayAbbreviations.${String(weekdays[day]) as '1'}`) : name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {periods.map(({ id, name, startsAt, endsAt, sigaa }, period) => (
              <tr
                key={id}
                className={
                  period > 0 && !runsOn(week, period - 1) ? '*:border-t-8 *:border-surface' : ''
                }
              >
                <th scope="row" className="pr-2 text-left font-normal whitespace-nowrap text-muted">
                  {startsAt && endsAt ? `${startsAt}–${endsAt}` : name} {sigaa}
                </th>
                {days.map((day, position) => {
                  const count = lessons[position * periods.length + period];
                  return (
                    <td
                      key={day.id}
                      className={`h-5 min-w-8 ${count > 0 ? 'bg-accent-soft font-medium text-accent' : 'bg-sunken'}`}
                    >
                      {count || ''}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Panel>
  );
}
