import { type LucideIcon, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Bound } from '@/components/ui/fields';
import { type Slot, slotKey, slotsOf, type Week } from '@/domain/week';
import { SlotPainter } from './slot-painter';

interface Props extends Bound<Slot[]> {
  label: string;
  week: Week;
  icon?: LucideIcon;
  /** Those that cannot be chosen. */
  closed?: Slot[];
}

/** A form's field for some of a week's slots. */
export function SlotsField({ label, week, icon = X, closed, value, onChange }: Props): ReactNode {
  const t = useTranslations('ruleEditor');
  const chosen = new Set(value.map(slotKey));
  const brush = { label: t('chosen'), icon, classes: 'border-accent bg-accent-soft text-accent' };
  const paint = (slots: Slot[], isOn: boolean): void => {
    const painted = new Set(slots.map(slotKey));
    onChange(
      slotsOf(week).filter((slot) =>
        painted.has(slotKey(slot)) ? isOn : chosen.has(slotKey(slot)),
      ),
    );
  };
  return (
    <div>
      <p className="font-medium">{label}</p>
      <p className="text-xs text-muted">{t('paintHint')}</p>
      <SlotPainter
        label={label}
        week={week}
        brush={brush}
        closed={closed && new Set(closed.map(slotKey))}
        paintOf={(slot) => (chosen.has(slotKey(slot)) ? brush : undefined)}
        onPaint={paint}
      />
    </div>
  );
}
