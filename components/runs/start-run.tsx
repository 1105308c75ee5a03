import { useMutation } from '@tanstack/react-query';
import { Play, SlidersHorizontal } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { NumberField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { ErrorNotice } from '@/components/ui/notice';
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
  const { termId, path } = useTerm();
  const [isAdvanced, setAdvanced] = useState(false);
  const [{ seconds, seed }, bind] = useFields<{ seconds: number; seed: number }>({
    seconds: RUN_SECONDS.usual,
    seed: NaN,
  });
  const start = useMutation(
    api.runs.start.mutationOptions({
      onSuccess: ({ runId }) => router.push(`${path}/runs/${runId}`),
    }),
  );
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
          onSubmit={() =>
            start.mutate({ termId, seconds, seed: Number.isNaN(seed) ? undefined : seed })
          }
          state={start}
        >
          <NumberField
            label={t('seconds')}
            hint={t('secondsHint')}
            min={1}
            max={RUN_SECONDS.most}
            {...bind('seconds')}
          />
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
