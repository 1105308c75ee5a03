'use client';

import { CalendarRange } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client, type Inputs } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { ExportButton } from '@/components/files/export-dialog';
import { useLiveFields } from '@/components/saving/use-live-fields';
import { SetupForm } from '@/components/setup/setup-edit';
import { useSetup } from '@/components/setup/setup-frame';
import { useTerm } from '@/components/terms/term-frame';
import { ActionMenu } from '@/components/ui/action-menu';
import { CheckField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page';
import { breakPeriodsOf } from '@/domain/clock';
import {
  changeOfLength,
  soleSuccessors,
  successorsOf,
  withIdsByClock,
} from '@/domain/period-matching';
import { READY_WEEKS, readyWeek, type ReadyWeekName } from '@/domain/ready-weeks';
import { hasWeekend } from '@/domain/weekdays';
import { Days } from './days';
import { Holidays } from './holidays';
import { daysLike } from './period-edits';
import { Periods } from './periods';

export function WeekPage(): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const { list } = useFormats();
  const { breaks, name, institution, startsOn, endsOn, holidays, week } = useSetup();
  const { base, values, bind, isChanged, markSaved } = useLiveFields(`week ${useTerm().termId}`, {
    name,
    institution,
    startsOn: startsOn ?? '',
    endsOn: endsOn ?? '',
    holidays,
    ...week,
  });
  const [choices, bindChoice] = useFields({ keepsHours: true, sparesWeekend: true });
  const inputOf = ({
    days,
    periods,
    ...fields
  }: typeof values): Omit<Inputs['setup']['saveDetails'], 'termId'> => ({
    details: { ...fields, startsOn: fields.startsOn || null, endsOn: fields.endsOn || null },
    week: { days, periods: withIdsByClock(base.periods, periods) },
  });
  const takeReadyWeek = (chosen: ReadyWeekName): void => {
    const ready = readyWeek(chosen, say);
    bind('days').onChange(daysLike(ready, base));
    bind('periods').onChange(ready.periods);
  };

  const storedBreaks = breakPeriodsOf(base, breaks);
  const successors = successorsOf(base.periods, values.periods);
  const breaksNow = new Set(soleSuccessors(successors, storedBreaks));
  const goneBreaks = base.periods.filter(
    ({ id }) => storedBreaks.has(id) && !successors.get(id)?.some((later) => breaksNow.has(later)),
  );
  const lengths = changeOfLength(base.periods, values.periods);
  const gainsWeekend = hasWeekend(values) && !hasWeekend(base);
  return (
    <>
      <PageHeader title={t('setup.week.title')} lead={t('weekPage.lead')}>
        <ExportButton source={{ from: 'term' }} />
      </PageHeader>
      <SetupForm
        procedure={client.setup.saveDetails}
        input={{
          ...inputOf(values),
          keepsHours: lengths !== undefined && choices.keepsHours,
          sparesWeekend: gainsWeekend && choices.sparesWeekend,
        }}
        base={inputOf(base)}
        isChanged={isChanged}
        onSaved={() => markSaved(values)}
      >
        <div className="card grid gap-4 p-4 sm:grid-cols-2 lg:grid-cols-4">
          <TextField label={t('setup.week.termName')} required {...bind('name')} />
          <TextField label={t('setup.week.institution')} {...bind('institution')} />
          <TextField label={t('setup.week.startsOn')} type="date" {...bind('startsOn')} />
          <TextField label={t('setup.week.endsOn')} type="date" {...bind('endsOn')} />
        </div>
        {(lengths !== undefined || gainsWeekend || goneBreaks.length > 0) && (
          <Notice tone="accent">
            {goneBreaks.length > 0 && (
              <p>
                {t('weekPage.breakGone', { names: list(goneBreaks.map((period) => period.name)) })}
              </p>
            )}
            {lengths && (
              <CheckField
                label={t('weekPage.keepsHours')}
                hint={t('weekPage.keepsHoursHint', lengths)}
                {...bindChoice('keepsHours')}
              />
            )}
            {gainsWeekend && (
              <CheckField
                label={t('weekPage.sparesWeekend')}
                hint={t('weekPage.sparesWeekendHint')}
                {...bindChoice('sparesWeekend')}
              />
            )}
          </Notice>
        )}
        <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_16rem]">
          <Periods
            week={values}
            breaks={breaksNow}
            onChange={bind('periods').onChange}
            actions={
              <ActionMenu
                look="plain"
                showsLabel
                icon={CalendarRange}
                label={t('weekPage.readyWeek')}
                actions={READY_WEEKS.map((chosen) => ({
                  label: t(`readyWeeks.${chosen}`),
                  run: () => takeReadyWeek(chosen),
                }))}
              />
            }
          />
          <Days {...bind('days')} />
        </div>
        <Holidays {...bind('holidays')} />
      </SetupForm>
    </>
  );
}
