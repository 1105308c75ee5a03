import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { PencilRuler } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client, type Inputs } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { ErrorNotice } from '@/components/ui/notice';
import { LIMITS } from '@/domain/limits';

type NewDraft = Omit<Inputs['drafts']['create'], 'termId'>;

/** Makes a draft and goes to it. */
export function useNewDraft(): UseMutationResult<void, Error, NewDraft> {
  const router = useRouter();
  const { termId, path } = useTerm();
  return useMutation({
    mutationFn: async ({ name, source }: NewDraft) => {
      const { draftId } = await client.drafts.create.mutate({
        termId,
        source,
        name: name.slice(0, LIMITS.nameLength),
      });
      router.push(`${path}/drafts/${draftId}`);
    },
  });
}

export function OpenAsDraft({
  look,
  ...draft
}: NewDraft & { look?: 'primary' | 'plain' }): ReactNode {
  const t = useTranslations('drafts');
  const create = useNewDraft();
  return (
    <>
      <Button
        look={look}
        icon={PencilRuler}
        isPending={create.isPending}
        onPress={() => create.mutate(draft)}
      >
        {t('openAs')}
      </Button>
      <ErrorNotice error={create.error} />
    </>
  );
}
