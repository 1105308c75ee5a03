import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { ErrorNotice } from '@/components/ui/notice';
import { Paged } from '@/components/ui/search';
import { describeHiring, type Hiring } from '@/domain/diagnosis';
import { HolderLink } from './holder-links';
import type { CaseProps } from './relaxation-list';

export function HiringOffer({
  hiring,
  about,
  onApplied,
}: CaseProps & { hiring: Hiring }): ReactNode {
  const t = useTranslations('diagnosis.hiring');
  const say = useSay();
  const mark = useMutation(
    api.diagnosis.markVacancies.mutationOptions({ onSuccess: () => onApplied('changed') }),
  );
  return (
    <div className="flex flex-col gap-1">
      <h3 className="font-semibold">{t('title')}</h3>
      <div className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1">
        <div className="min-w-0 flex-1 basis-60">
          <p>{say(describeHiring(hiring))}</p>
          <Paged items={hiring.classes}>
            {(shown) => (
              <ul className="list-disc pl-4">
                {shown.map((holder) => (
                  <li key={holder.id}>
                    <HolderLink holder={holder} />{' '}
                    <span className="text-muted">{t('hours', { hours: holder.hours })}</span>
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        </div>
        <Button
          isPending={mark.isPending}
          onPress={() => mark.mutate({ ...about, classIds: hiring.classes.map(({ id }) => id) })}
        >
          {t('mark')}
        </Button>
      </div>
      <ErrorNotice error={mark.error} />
    </div>
  );
}
