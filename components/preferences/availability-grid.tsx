import { Ban, Contrast, Meh } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useSay } from '@/components/app/words';
import { type Paint, SlotPainter } from '@/components/timetable/slot-painter';
import { Segmented } from '@/components/ui/segmented';
import { blankPeriod } from '@/domain/blanks';
import { periodsOutside, shiftOf } from '@/domain/clock';
import { byId, groupBy } from '@/domain/names';
import { type Mark, MARKS } from '@/domain/professor';
import { SHIFTS, type Slot, slotKey, slotsOf, type Week } from '@/domain/week';
import { weekdaysOf } from '@/domain/weekdays';
import type { AnswerForm, Changes } from './autosave';

/** Days across and shifts down, so that a shift is one tap; single periods are in a grid below. */
export function AvailabilityGrid({
  form,
  onChange,
}: {
  form: AnswerForm;
  onChange: (changes: Changes) => void;
}): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const [brush, setBrush] = useState<Mark>('cannot');
  const paints: Record<Mark | 'partly', Paint> = {
    cannot: { label: t('marks.cannot'), icon: Ban, classes: 'border-bad bg-bad-soft text-bad' },
    'rather-not': {
      label: t('marks.rather-not'),
      icon: Meh,
      classes: 'border-warn bg-warn-soft text-warn',
    },
    partly: { label: t('form.partly'), icon: Contrast, classes: 'border-edge bg-sunken text-ink' },
  };
  const marks = new Map(form.availability.map((slot) => [slotKey(slot), slot.mark]));
  const closed = new Set(form.breaks.flatMap(({ slots }) => slots.map(slotKey)));
  const outside = periodsOutside(form.week, form.shifts);
  const week = {
    ...form.week,
    periods: form.week.periods.filter((period) => !outside.includes(period)),
  };

  const periods = byId(week.periods);
  const shiftAt = ({ period }: Slot): string => shiftOf(periods.get(period) ?? blankPeriod()) ?? '';
  const slotsByShift = groupBy(
    slotsOf(week).filter((slot) => !closed.has(slotKey(slot))),
    (slot) => slotKey({ day: slot.day, period: shiftAt(slot) }),
  );
  const weekdays = weekdaysOf(week);
  const byShift: Week = {
    days: week.days.map((day, position) => ({
      ...day,
      name:
        weekdays[position] === null
          ? day.name
          : say({ key: `weekdayAbbreviations.${weekdays[position]}` }),
    })),
    periods: SHIFTS.filter((shift) => week.periods.some((period) => shiftOf(period) === shift)).map(
      (id) => ({
        ...blankPeriod(),
        id,
        name: t(`shifts.${id}`),
      }),
    ),
  };
  const slotsIn = (shift: Slot): Slot[] => slotsByShift.get(slotKey(shift)) ?? [];
  const paintOf = (slots: Slot[]): Paint | undefined => {
    const [mark, ...others] = new Set(slots.map((slot) => marks.get(slotKey(slot))));
    return others.length > 0 ? paints.partly : mark && paints[mark];
  };
  const paint = (slots: Slot[], isOn: boolean): void =>
    onChange({ marks: slots.map((slot) => ({ ...slot, mark: isOn ? brush : null })) });
  const [startsOpen] = useState(() =>
    [...slotsByShift.values()].some((slots) => paintOf(slots) === paints.partly),
  );

  const byPeriod = (
    <SlotPainter
      label={t('form.week')}
      week={week}
      brush={paints[brush]}
      paintOf={(slot) => paintOf([slot])}
      onPaint={paint}
      closed={closed}
    />
  );
  return (
    <div className="card flex flex-col gap-2 p-3">
      <Segmented
        label={t('form.brush')}
        value={brush}
        onChange={setBrush}
        options={MARKS.map((mark) => ({ value: mark, label: paints[mark].label }))}
      />
      {week.periods.every((period) => shiftOf(period) !== null) ? (
        <>
          <SlotPainter
            label={t('form.byShift')}
            week={byShift}
            brush={paints[brush]}
            paintOf={(shift) => paintOf(slotsIn(shift))}
            onPaint={(shifts, isOn) => paint(shifts.flatMap(slotsIn), isOn)}
            closed={
              new Set(
                slotsOf(byShift)
                  .map(slotKey)
                  .filter((key) => !slotsByShift.has(key)),
              )
            }
          />
          <details open={startsOpen}>
            <summary className="py-2 font-medium text-muted">{t('form.byPeriod')}</summary>
            {byPeriod}
          </details>
        </>
      ) : (
        byPeriod
      )}
    </div>
  );
}
