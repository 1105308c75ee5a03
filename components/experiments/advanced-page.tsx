'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { FlaskConical, Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { useDepartment } from '@/components/departments/department-frame';
import { StrategyList } from '@/components/strategies/strategy-list';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { NumberField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Badge } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader } from '@/components/ui/page';
import { optionsOf, PickMany } from '@/components/ui/pick-many';
import { Row, Rows } from '@/components/ui/rows';
import { EXPERIMENT_LIMITS } from '@/domain/experiment';
import { RUN_SECONDS } from '@/domain/run';

function NewExperiment({
  departmentId,
  onClose,
}: {
  departmentId: string;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const strategies = useQuery(api.strategies.list.queryOptions({ departmentId })).data ?? [];
  const terms = useQuery(api.terms.list.queryOptions({ departmentId })).data ?? [];
  const [values, bind] = useFields({
    name: '',
    strategyIds: [] as string[],
    termIds: [] as string[],
    seeds: 5,
    seconds: 30,
  });
  const start = useMutation(
    api.experiments.start.mutationOptions({
      onSuccess: ({ experimentId }) =>
        router.push(`/departments/${departmentId}/advanced/${experimentId}`),
    }),
  );
  const count = values.strategyIds.length * values.termIds.length * (values.seeds || 0);
  return (
    <FormDialog
      title={t('experiments.new')}
      isWide
      onClose={onClose}
      submit={t('experiments.start', { count })}
      onSubmit={() => start.mutate({ departmentId, ...values })}
      state={start}
    >
      <TextField label={t('ui.name')} required {...bind('name')} />
      <PickMany
        label={t('strategies.title')}
        options={optionsOf(strategies)}
        {...bind('strategyIds')}
      />
      <PickMany label={t('terms.title')} options={optionsOf(terms)} {...bind('termIds')} />
      <div className="grid gap-4 sm:grid-cols-2">
        <NumberField
          label={t('experiments.seeds')}
          hint={t('experiments.seedsHint')}
          min={1}
          max={EXPERIMENT_LIMITS.seeds}
          {...bind('seeds')}
        />
        <NumberField
          label={t('runs.seconds')}
          hint={t('experiments.secondsHint')}
          min={1}
          max={RUN_SECONDS.most}
          {...bind('seconds')}
        />
      </div>
    </FormDialog>
  );
}

export function AdvancedPage(): ReactNode {
  const t = useTranslations('experiments');
  const { moment } = useFormats();
  const { departmentId } = useDepartment();
  const query = useQuery(api.experiments.list.queryOptions({ departmentId }));
  const [isStarting, setStarting] = useState(false);
  return (
    <>
      <PageHeader title={t('advanced')} lead={t('advancedLead')} />
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <StrategyList departmentId={departmentId} />
        <section className="flex min-w-0 flex-col gap-3">
          <div className="flex flex-wrap items-center gap-2">
            <h2 className="flex-1 text-base font-semibold">{t('title')}</h2>
            <Button look="primary" icon={Plus} onPress={() => setStarting(true)}>
              {t('new')}
            </Button>
          </div>
          <Loaded query={query}>
            {(rows) =>
              rows.length === 0 ? (
                <EmptyState icon={FlaskConical} title={t('none')} lead={t('noneLead')} />
              ) : (
                <Rows>
                  {rows.map(
                    ({ experiment: { id, name, createdBy, createdAt }, total, waiting }) => (
                      <Row
                        key={id}
                        href={`/departments/${departmentId}/advanced/${id}`}
                        title={name}
                        detail={`${createdBy} · ${moment(createdAt)}`}
                      >
                        <Badge tone={waiting > 0 ? 'accent' : 'neutral'}>
                          {t('progress', { ended: total - waiting, total })}
                        </Badge>
                      </Row>
                    ),
                  )}
                </Rows>
              )
            }
          </Loaded>
        </section>
      </div>
      {isStarting && (
        <NewExperiment departmentId={departmentId} onClose={() => setStarting(false)} />
      )}
    </>
  );
}
