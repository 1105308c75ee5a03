import { ChevronDown, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { blockStarts, hoursOf, runsOn, shiftOf } from '@/domain/clock';
import { guessSigaaSlots } from '@/domain/sigaa';
import type { Period, Week } from '@/domain/week';
import { periodAfter, withStart } from './period-edits';
import { PeriodSettings } from './period-settings';
import { RowButtons } from './row-buttons';

interface Props {
  week: Week;
  /** The ids of the periods that a rule closes to everyone. */
  breaks: Set<string>;
  onChange: (periods: Period[]) => void;
  actions: ReactNode;
}

export function Periods({ week, breaks, onChange, actions }: Props): ReactNode {
  const t = useTranslations();
  const [openId, setOpenId] = useState<string>();
  const { periods } = week;
  const guesses = guessSigaaSlots(week, breaks);
  const blocks = blockStarts(week, breaks);
  const summaryOf = (period: Period, position: number): string => {
    if (breaks.has(period.id)) return t('weekPage.break');
    const [shift, code] = [shiftOf(period), guesses[position]];
    return [
      shift && t(`shifts.${shift}`),
      t('weekPage.hours', { hours: hoursOf(period) }),
      period.sigaa ?? (code && t('weekPage.guess', { code })),
      blocks[position] && t('weekPage.block'),
    ]
      .filter(Boolean)
      .join(' · ');
  };
  const overlapping = periods.findIndex(({ startsAt }, position) => {
    const earlierEnd = position > 0 && periods[position - 1].endsAt;
    return startsAt && earlierEnd && startsAt < earlierEnd;
  });
  return (
    <Panel title={t('setup.week.period.title')} lead={t('weekPage.periodsLead')} actions={actions}>
      <div className="flex flex-col gap-1">
        {periods.map((period, position) => {
          const number = position + 1;
          const label = t('setup.week.period.name', { number });
          const name = period.name || label;
          const summary = summaryOf(period, position);
          const isOpen = openId === period.id;
          const change = (changes: Partial<Period>): void =>
            onChange(periods.with(position, { ...period, ...changes }));
          return (
            <div key={period.id} className="flex flex-col gap-1">
              <div className="grid grid-cols-[4.5rem_1fr_1fr] items-center gap-1 max-sm:[&_::-webkit-calendar-picker-indicator]:hidden sm:grid-cols-[5.5rem_7.75rem_7.75rem_minmax(0,1fr)]">
                <TextField
                  label={label}
                  hidesLabel
                  required
                  value={period.name}
                  onChange={(typed) => change({ name: typed })}
                />
                <TextField
                  label={t('setup.week.startsAt', { number })}
                  hidesLabel
                  type="time"
                  value={period.startsAt ?? ''}
                  onChange={(time) => change(withStart(period, time || null))}
                />
                <TextField
                  label={t('setup.week.endsAt', { number })}
                  hidesLabel
                  type="time"
                  value={period.endsAt ?? ''}
                  onChange={(time) => change({ endsAt: time || null })}
                />
                <div className="flex items-center max-sm:col-span-3">
                  <button
                    type="button"
                    aria-expanded={isOpen}
                    aria-label={t('weekPage.adjust', { name, summary })}
                    onClick={() => setOpenId(isOpen ? undefined : period.id)}
                    className="flex min-h-9 min-w-0 flex-1 items-center gap-1 rounded-lg px-2 text-left text-xs text-muted hover:bg-sunken"
                  >
                    <ChevronDown
                      aria-hidden
                      className={`size-3.5 shrink-0 ${isOpen ? 'rotate-180' : ''}`}
                    />
                    {summary}
                  </button>
                  <RowButtons value={periods} onChange={onChange} position={position} name={name} />
                </div>
              </div>
              {isOpen && (
                <PeriodSettings
                  {...{ week, position, breaks }}
                  guessedCode={guesses[position]}
                  onChange={change}
                />
              )}
              {number < periods.length && !runsOn(week, position) && (
                <p className="flex items-center gap-2 py-1 text-xs text-muted before:flex-1 before:border-t before:border-line after:flex-1 after:border-t after:border-line">
                  {t('weekPage.stop')}
                </p>
              )}
            </div>
          );
        })}
      </div>
      <div>
        <Button
          icon={Plus}
          onPress={() => onChange([...periods, periodAfter(periods[periods.length - 1])])}
        >
          {t('setup.week.period.add')}
        </Button>
      </div>
      {overlapping > 0 && (
        <Notice tone="warn">
          {t('weekPage.overlaps', {
            name: periods[overlapping].name,
            earlier: periods[overlapping - 1].name,
          })}
        </Notice>
      )}
      {periods.some(({ sigaa }, position) => sigaa === null && guesses[position] !== null) && (
        <Notice>
          <div className="flex flex-wrap items-center justify-between gap-2">
            <p className="flex-1 basis-64">{t('weekPage.guessed')}</p>
            <Button
              onPress={() =>
                onChange(
                  periods.map((period, position) => ({
                    ...period,
                    sigaa: period.sigaa ?? guesses[position],
                  })),
                )
              }
            >
              {t('weekPage.confirmCodes')}
            </Button>
          </div>
        </Notice>
      )}
    </Panel>
  );
}
