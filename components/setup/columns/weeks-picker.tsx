import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { SelectField, TextField } from '@/components/ui/fields';
import { type ClassWeeks, WEEK_PATTERNS } from '@/domain/class-weeks';
import { readWeeks } from '@/domain/written/weeks';
import { useSetup } from '../setup-frame';
import { LocalDialog } from '../table/local-dialog';
import type { PickerProps } from '../table/table-spec';
import { weeksText } from './class-weeks';
import { readOrElse } from './read-or-else';
import { useWording } from './wording';

export function WeeksPicker({ title, text, onPick, onClose }: PickerProps): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const { startsOn, endsOn } = useSetup();
  const [weeks, setWeeks] = useState(() => readOrElse<ClassWeeks>(() => readWeeks(text), 'all'));
  const ranges = typeof weeks === 'string' ? [] : weeks;
  return (
    <LocalDialog
      {...{ title, onClose }}
      submit={t('table.apply')}
      onSubmit={() => onPick(weeksText(weeks, wording))}
    >
      <SelectField
        label={t('columns.dates.meets')}
        value={typeof weeks === 'string' ? weeks : 'dates'}
        options={[
          ...WEEK_PATTERNS.map((value) => ({ value, label: t(`classWeeks.${value}`) })),
          { value: 'dates' as const, label: t('columns.dates.between') },
        ]}
        onChange={(chosen) =>
          setWeeks(chosen === 'dates' ? [{ from: startsOn ?? '', to: endsOn ?? '' }] : chosen)
        }
      />
      {ranges.map((range, position) => (
        <div key={position} className="grid grid-cols-[1fr_1fr_auto] items-end gap-2">
          {(['from', 'to'] as const).map((end) => (
            <TextField
              key={end}
              type="date"
              required
              label={t(`columns.dates.${end}`)}
              min={end === 'to' ? range.from : undefined}
              value={range[end]}
              onChange={(date) => setWeeks(ranges.with(position, { ...range, [end]: date }))}
            />
          ))}
          <Button
            look="quiet"
            icon={Trash2}
            aria-label={t('columns.dates.remove', { number: position + 1 })}
            onPress={() => setWeeks(ranges.length > 1 ? ranges.toSpliced(position, 1) : 'all')}
          />
        </div>
      ))}
      {ranges.length > 0 && (
        <div>
          <Button icon={Plus} onPress={() => setWeeks([...ranges, { from: '', to: '' }])}>
            {t('columns.dates.add')}
          </Button>
        </div>
      )}
    </LocalDialog>
  );
}
