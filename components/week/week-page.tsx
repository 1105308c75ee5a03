'use client';

import { ArrowUp, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client, type Inputs } from '@/components/app/api';
import { randomId } from '@/components/app/random-id';
import { ExportButton } from '@/components/files/export-dialog';
import { useLiveFields } from '@/components/saving/use-live-fields';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { type Bound, TextField } from '@/components/ui/fields';
import { PageHeader, Panel } from '@/components/ui/page';
import { Holidays } from './holidays';
import { SetupForm } from '@/components/setup/setup-edit';
import { useSetup } from '@/components/setup/setup-frame';
import { WeekCodes } from './week-codes';
import { blankPeriod } from '@/domain/blanks';

interface OrderedProps<Item> extends Bound<Item[]> {
  kind: 'day' | 'period';
  blank: () => Item;
  more?: (item: Item, change: (changes: Partial<Item>) => void, number: number) => ReactNode;
}

function OrderedList<Item extends { id: string; name: string }>({
  kind,
  value: items,
  onChange,
  blank,
  more,
}: OrderedProps<Item>): ReactNode {
  const t = useTranslations('setup.week');
  return (
    <Panel title={t(`${kind}.title`)} lead={t(`${kind}.lead`)}>
      {items.map((item, position) => {
        const change = (changes: Partial<Item>): void =>
          onChange(items.with(position, { ...item, ...changes }));
        const label = t(`${kind}.name`, { number: position + 1 });
        return (
          <div key={item.id} className="flex flex-wrap items-center gap-1">
            <div className={`min-w-24 flex-1 ${more ? 'max-sm:mt-2 max-sm:basis-full' : ''}`}>
              <TextField
                label={label}
                hidesLabel
                required
                value={item.name}
                onChange={(name) => change({ name } as Partial<Item>)}
              />
            </div>
            {more?.(item, change, position + 1)}
            <span className="flex w-18 justify-end">
              {position > 0 && (
                <Button
                  look="quiet"
                  icon={ArrowUp}
                  aria-label={t('moveUp', { name: item.name || label })}
                  onPress={() =>
                    onChange(items.toSpliced(position - 1, 2, item, items[position - 1]))
                  }
                />
              )}
              {items.length > 1 && (
                <Button
                  look="quiet"
                  icon={Trash2}
                  aria-label={t('remove', { name: item.name || label })}
                  onPress={() => onChange(items.toSpliced(position, 1))}
                />
              )}
            </span>
          </div>
        );
      })}
      <div>
        <Button icon={Plus} onPress={() => onChange([...items, blank()])}>
          {t(`${kind}.add`)}
        </Button>
      </div>
    </Panel>
  );
}

export function WeekPage(): ReactNode {
  const t = useTranslations('setup.week');
  const { breaks, name, institution, startsOn, endsOn, holidays, week } = useSetup();
  const { base, values, bind, isChanged, markSaved } = useLiveFields(`week ${useTerm().termId}`, {
    name,
    institution,
    startsOn: startsOn ?? '',
    endsOn: endsOn ?? '',
    holidays,
    ...week,
  });
  const inputOf = ({
    days,
    periods,
    ...fields
  }: typeof values): Omit<Inputs['setup']['saveDetails'], 'termId'> => ({
    details: { ...fields, startsOn: fields.startsOn || null, endsOn: fields.endsOn || null },
    week: { days, periods },
  });
  const nextStart = values.periods.at(-1)?.endsAt ?? null;
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')}>
        <ExportButton source={{ from: 'term' }} />
      </PageHeader>
      <SetupForm
        procedure={client.setup.saveDetails}
        input={inputOf(values)}
        base={inputOf(base)}
        isChanged={isChanged}
        onSaved={() => markSaved(values)}
      >
        <div className="card grid gap-4 p-4 sm:grid-cols-2 lg:grid-cols-4">
          <TextField label={t('termName')} required {...bind('name')} />
          <TextField label={t('institution')} {...bind('institution')} />
          <TextField label={t('startsOn')} type="date" {...bind('startsOn')} />
          <TextField label={t('endsOn')} type="date" {...bind('endsOn')} />
        </div>
        <div className="grid items-start gap-4 md:grid-cols-[2fr_3fr]">
          <OrderedList
            kind="day"
            blank={() => ({ id: randomId(), name: '', weekday: null })}
            {...bind('days')}
          />
          <OrderedList
            kind="period"
            blank={() => ({
              ...blankPeriod(),
              id: randomId(),
              name: nextStart ?? '',
              startsAt: nextStart,
            })}
            more={(period, change, number) =>
              (['startsAt', 'endsAt'] as const).map((edge) => (
                <div key={edge} className="w-32 max-sm:w-24 max-sm:flex-1">
                  <TextField
                    label={t(edge, { number })}
                    hidesLabel
                    type="time"
                    value={period[edge] ?? ''}
                    onChange={(time) => change({ [edge]: time || null })}
                  />
                </div>
              ))
            }
            {...bind('periods')}
          />
        </div>
        <Holidays {...bind('holidays')} />
        <WeekCodes days={bind('days')} periods={bind('periods')} breaks={breaks} />
      </SetupForm>
    </>
  );
}
