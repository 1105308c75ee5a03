import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import { useSetup } from '@/components/setup/setup-frame';
import { Button } from '@/components/ui/button';
import { type Bound, CheckField } from '@/components/ui/fields';
import { weekdaysOf } from '@/domain/weekdays';

/** A row of weekdays for each pattern. */
export function PatternsField({
  label,
  value,
  onChange,
}: Bound<number[][]> & { label: string }): ReactNode {
  const t = useTranslations('ruleEditor');
  const say = useSay();
  const weekdays = [...new Set([...weekdaysOf(useSetup().week), ...value.flat()])]
    .filter((day) => day !== null)
    .sort();
  const set = (row: number, day: number, isOn: boolean): void =>
    onChange(
      value.with(
        row,
        weekdays.filter((other) => (other === day ? isOn : value[row].includes(other))),
      ),
    );
  return (
    <fieldset className="flex flex-col items-start gap-1.5">
      <legend className="mb-1 font-medium">{label}</legend>
      {value.map((days, row) => (
        <div
          key={row}
          role="group"
          aria-label={t('pattern', { number: row + 1 })}
          className="flex flex-wrap items-center gap-3"
        >
          {weekdays.map((day) => (
            <CheckField
              key={day}
              label={say({ key: `weekdayAbbreviations.${day}` })}
              value={days.includes(day)}
              onChange={(isOn) => set(row, day, isOn)}
            />
          ))}
          <Button
            look="quiet"
            icon={X}
            aria-label={t('removePattern', { number: row + 1 })}
            onPress={() => onChange(value.toSpliced(row, 1))}
          />
        </div>
      ))}
      <Button icon={Plus} onPress={() => onChange([...value, []])}>
        {t('addPattern')}
      </Button>
    </fieldset>
  );
}
