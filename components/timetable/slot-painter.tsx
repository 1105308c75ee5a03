import type { LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type PointerEvent, type ReactNode, useRef } from 'react';
import { type Slot, slotKey, slotsOf, type Week } from '@/domain/week';

export interface Paint {
  label: string;
  icon: LucideIcon;
  classes: string;
}

interface Props {
  label: string;
  week: Week;
  paintOf: (slot: Slot) => Paint | undefined;
  brush: Paint;
  /** Gives these slots the brush's paint, or clears them. */
  onPaint: (slots: Slot[], isOn: boolean) => void;
  /** Slots that cannot be painted, such as breaks, by key. */
  closed?: Set<string>;
}

/** A week to mark: tap a slot, drag over several with a mouse, or press a day or a period for all of it. */
export function SlotPainter({ label, week, paintOf, brush, onPaint, closed }: Props): ReactNode {
  const t = useTranslations('timetable');
  const stroke = useRef<boolean>(undefined);
  const open = slotsOf(week).filter((slot) => !closed?.has(slotKey(slot)));
  const toggle = (slots: Slot[]): void =>
    onPaint(
      slots,
      slots.some((slot) => paintOf(slot) !== brush),
    );
  const press = ({ pointerType, button }: PointerEvent, slot: Slot): void => {
    stroke.current = pointerType === 'mouse' && button === 0 ? paintOf(slot) !== brush : undefined;
    if (stroke.current !== undefined) onPaint([slot], stroke.current);
  };
  const heading =
    'min-h-9 w-full truncate rounded-md text-[11px] sm:px-1 sm:text-xs font-medium text-muted hover:bg-sunken';
  return (
    <div className="relative overflow-x-auto">
      <table
        aria-label={label}
        style={{ minWidth: `${3.25 + week.days.length * 2.5}rem` }}
        className="w-full table-fixed border-separate border-spacing-0.5 select-none"
      >
        <thead>
          <tr>
            <td className="w-13" />
            {week.days.map(({ id, name }) => (
              <th key={id} scope="col">
                <button
                  type="button"
                  className={heading}
                  onClick={() => toggle(open.filter(({ day }) => day === id))}
                >
                  {name}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {week.periods.map((period) => (
            <tr key={period.id}>
              <th scope="row">
                <button
                  type="button"
                  className={heading}
                  onClick={() => toggle(open.filter((slot) => slot.period === period.id))}
                >
                  {period.name}
                </button>
              </th>
              {week.days.map((day) => {
                const slot = { day: day.id, period: period.id };
                const paint = paintOf(slot);
                if (closed?.has(slotKey(slot)))
                  return (
                    <td key={day.id} className="hatched rounded-md">
                      <span className="sr-only">{t('closed')}</span>
                    </td>
                  );
                return (
                  <td key={day.id}>
                    <button
                      type="button"
                      aria-label={`${day.name} ${period.name}${paint ? `: ${paint.label}` : ''}`}
                      aria-pressed={paint !== undefined}
                      onPointerDown={(event) => press(event, slot)}
                      onPointerEnter={({ buttons }) =>
                        buttons === 1 &&
                        stroke.current !== undefined &&
                        onPaint([slot], stroke.current)
                      }
                      // A mouse has painted already; this is for the keyboard and for touch, which must still scroll.
                      onClick={({ detail }) =>
                        (detail === 0 || stroke.current === undefined) && toggle([slot])
                      }
                      className={`flex h-10 w-full items-center justify-center rounded-md border ${paint?.classes ?? 'border-edge bg-surface hover:bg-sunken'}`}
                    >
                      {paint && <paint.icon aria-hidden className="size-4" />}
                    </button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
