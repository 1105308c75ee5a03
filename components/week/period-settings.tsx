import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NumberField, SelectField, TextField } from '@/components/ui/fields';
import { blockStarts, hoursOf, runsOn, shiftOf } from '@/domain/clock';
import { LIMITS } from '@/domain/limits';
import { type Period, SHIFTS, type Week } from '@/domain/week';

interface Props {
  week: Week;
  position: number;
  breaks: Set<string>;
  guessedCode: string | null;
  onChange: (changes: Partial<Period>) => void;
}

/** What is worked out from a period's clock times, each with a way to say otherwise. */
export function PeriodSettings({
  week,
  position,
  breaks,
  guessedCode,
  onChange,
}: Props): ReactNode {
  const t = useTranslations();
  const period = week.periods[position];
  const clockShift = shiftOf({ ...period, shift: null });
  const yesOrNo = (
    field: 'runsOn' | 'startsBlock',
    workOut: (week: Week) => boolean,
    hint?: string,
  ): ReactNode => {
    const periods = week.periods.with(position, { ...period, [field]: null });
    const value = t(workOut({ ...week, periods }) ? 'weekPage.yes' : 'weekPage.no');
    return (
      <SelectField
        label={t(`weekPage.${field}`)}
        hint={hint}
        options={[
          { value: 'null', label: t('weekPage.byClock', { value }) },
          { value: 'true', label: t('weekPage.yes') },
          { value: 'false', label: t('weekPage.no') },
        ]}
        value={String(period[field])}
        onChange={(chosen) => onChange({ [field]: chosen === 'null' ? null : chosen === 'true' })}
      />
    );
  };
  return (
    <div className="mb-1 grid gap-3 rounded-lg bg-sunken p-3 sm:grid-cols-3">
      <SelectField
        label={t('weekPage.shift')}
        options={[
          {
            value: '',
            label: t('weekPage.byClock', {
              value: t(clockShift ? `shifts.${clockShift}` : 'weekPage.unknown'),
            }),
          },
          ...SHIFTS.map((value) => ({ value, label: t(`shifts.${value}`) })),
        ]}
        value={period.shift ?? ''}
        onChange={(shift) => onChange({ shift: shift || null })}
      />
      <NumberField
        label={t('weekPage.countsAs')}
        required={false}
        min={0.01}
        max={LIMITS.hours}
        step={0.01}
        placeholder={String(hoursOf({ ...period, hours: null }))}
        value={period.hours ?? NaN}
        onChange={(hours) => onChange({ hours: Number.isNaN(hours) ? null : hours })}
      />
      <TextField
        label={t('weekPage.sigaa')}
        placeholder={guessedCode ? t('weekPage.guess', { code: guessedCode }) : ''}
        pattern="[MTN][1-9]+"
        title={t('weekPage.sigaaPattern')}
        value={period.sigaa ?? ''}
        onChange={(code) => onChange({ sigaa: code.trim().toUpperCase() || null })}
      />
      {yesOrNo(
        'startsBlock',
        (other) => blockStarts(other, breaks)[position],
        t('weekPage.startsBlockHint'),
      )}
      {position < week.periods.length - 1 && yesOrNo('runsOn', (other) => runsOn(other, position))}
    </div>
  );
}
