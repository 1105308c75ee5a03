import { useMutation, useQuery } from '@tanstack/react-query';
import { Play, SlidersHorizontal } from 'lucide-react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { BeforeRunNotice } from '@/components/diagnosis/counting-notice';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { NumberField, SelectField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { ErrorNotice } from '@/components/ui/notice';
import { optionsOf } from '@/components/ui/pick-many';
import { RUN_SECONDS } from '@/domain/run';

/** One button; the settings that most people never need are behind "Advanced". */
export function StartRun({
  look = 'primary',
  isAgain,
}: {
  look?: 'primary' | 'plain';
  isAgain?: boolean;
}): ReactNode {
  const t = useTranslations('runs');
  const router = useRouter();
  const { termId, departmentId, path } = useTerm();
  const [isAdvanced, setAdvanced] = useState(false);
  const usualSeconds: number = RUN_SECONDS.usual;
  const [values, bind] = useFields({
    strategyId: 'default',
    draftId: '',
    seconds: usualSeconds,
    seed: NaN,
  });
  const strategies =
    useQuery(api.strategies.list.queryOptions({ departmentId }, { enabled: isAdvanced })).data ??
    [];
  const drafts =
    useQuery(api.drafts.list.queryOptions({ termId }, { enabled: isAdvanced })).data ?? [];
  const start = useMutation(
    api.runs.start.mutationOptions({
      onSuccess: ({ runId }) => router.push(`${path}/runs/${runId}`),
    }),
  );
  const startAdvanced = (): void =>
    start.mutate({
      ...values,
      termId,
      draftId: values.draftId || undefined,
      seed: Number.isNaN(values.seed) ? undefined : values.seed,
    });
  return (
    <>
      <Button look="quiet" icon={SlidersHorizontal} onPress={() => setAdvanced(true)}>
        {t('advanced')}
      </Button>
      <Button
        look={look}
        icon={Play}
        isPending={start.isPending}
        onPress={() => start.mutate({ termId })}
      >
        {t(isAgain ? 'solveAgain' : 'solve')}
      </Button>
      {isAdvanced ? (
        <FormDialog
          title={t('advanced')}
          onClose={() => setAdvanced(false)}
          submit={t('solve')}
          onSubmit={startAdvanced}
          state={start}
        >
          <NumberField
            label={t('seconds')}
            hint={t('secondsHint')}
            min={1}
            max={RUN_SECONDS.most}
            {...bind('seconds')}
          />
          {drafts.length > 0 && (
            <SelectField
              label={t('from')}
              hint={t('fromHint')}
              options={[{ value: '', label: t('fromNothing') }, ...optionsOf(drafts)]}
              {...bind('draftId')}
            />
          )}
          <BeforeRunNotice draftId={values.draftId || undefined} />
          <SelectField
            label={t('strategy')}
            options={optionsOf(strategies)}
            {...bind('strategyId')}
          />
          <Link href={`/departments/${departmentId}/advanced`} className="link -mt-2 w-fit">
            {t('buildStrategy')}
          </Link>
          <NumberField
            label={t('seed')}
            hint={t('seedHint')}
            required={false}
            max={2 ** 32 - 1}
            {...bind('seed')}
          />
        </FormDialog>
      ) : (
        <ErrorNotice error={start.error} />
      )}
    </>
  );
}
