import { type ReactNode, useMemo } from 'react';
import { type ShiftTotal, shiftTotals } from '@/domain/shift-totals';
import { useWording } from './columns/wording';
import type { WorkingSetup } from './table/working-setup';

function Total({
  total: { shifts, offered, toBeHired, professors, rooms },
}: {
  total: ShiftTotal;
}): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const { needed, least, most } = professors;
  const available = wording.limits({ least: least || null, most });
  const supplies = [
    available && t('totals.professors', { available }),
    rooms.available > 0 && t('totals.rooms', { available: rooms.available }),
  ];
  const lacking = {
    professors: needed - (most ?? Infinity),
    rooms: rooms.available > 0 ? rooms.needed - rooms.available : 0,
    classes: shifts.length === 0 ? least - needed : 0,
  };
  return (
    <div className="card min-w-0 px-3 py-1.5 text-xs">
      <dt className="inline font-semibold">{wording.shifts(shifts) || t('totals.week')}: </dt>
      <dd className="inline">
        {t('totals.offered', { offered, toBeHired })}
        <span className="block text-muted">{supplies.filter(Boolean).join(' · ')}</span>
        {(['professors', 'rooms', 'classes'] as const).map(
          (what) =>
            lacking[what] > 0.005 && (
              <span key={what} className="block font-medium text-warn">
                {t(`totals.lacking.${what}`, { hours: lacking[what] })}
              </span>
            ),
        )}
      </dd>
    </div>
  );
}

/** The hours offered against the hours available, in the week and in each shift that classes are tied to. */
export function ShiftTotals({ setup }: { setup: WorkingSetup }): ReactNode {
  const { t } = useWording();
  const totals = useMemo(() => shiftTotals(setup.opened), [setup]);
  if (totals[0].offered === 0) return null;
  return (
    <section aria-label={t('totals.title')}>
      <dl className="flex flex-wrap gap-2 *:grow sm:*:grow-0">
        {totals.map((total) => (
          <Total key={total.shifts.join()} total={total} />
        ))}
      </dl>
    </section>
  );
}
