import { Ban, Meh } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { type Paint, SlotPainter } from '@/components/timetable/slot-painter';
import { Segmented } from '@/components/ui/segmented';
import { type Mark, MARKS } from '@/domain/professor';
import { slotKey } from '@/domain/week';
import type { AnswerForm, Changes } from './autosave';

export function AvailabilityGrid({
  form,
  onChange,
}: {
  form: AnswerForm;
  onChange: (changes: Changes) => void;
}): ReactNode {
  const t = useTranslations();
  const [brush, setBrush] = useState<Mark>('cannot');
  const paints: Record<Mark, Paint> = {
    cannot: { label: t('marks.cannot'), icon: Ban, classes: 'border-bad bg-bad-soft text-bad' },
    'rather-not': {
      label: t('marks.rather-not'),
      icon: Meh,
      classes: 'border-warn bg-warn-soft text-warn',
    },
  };
  const painted = new Map(form.availability.map((slot) => [slotKey(slot), paints[slot.mark]]));
  return (
    <div className="card flex flex-col gap-2 p-3">
      <Segmented
        label={t('form.brush')}
        value={brush}
        onChange={setBrush}
        options={MARKS.map((mark) => ({ value: mark, label: paints[mark].label }))}
      />
      <SlotPainter
        label={t('form.week')}
        week={form.week}
        brush={paints[brush]}
        paintOf={(slot) => painted.get(slotKey(slot))}
        onPaint={(slots, isOn) =>
          onChange({ marks: slots.map((slot) => ({ ...slot, mark: isOn ? brush : null })) })
        }
        closed={new Set(form.breaks.flatMap(({ slots }) => slots.map(slotKey)))}
      />
    </div>
  );
}
