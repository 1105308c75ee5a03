import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { offerUndo } from '@/components/deletions/undo-bar';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Notice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { SentenceList } from '@/components/ui/sentence-list';
import { DAYS_KEPT } from '@/domain/deletions';

function WhatStops({ inUse }: { inUse: Outputs['terms']['inUse'] }): ReactNode {
  const t = useTranslations('terms');
  const sentences = Object.entries(inUse).flatMap(([what, count]) =>
    count ? { key: `terms.stops.${what}`, values: { count: Number(count) } } : [],
  );
  return (
    sentences.length > 0 && (
      <Notice tone="warn">
        <p className="mb-1 font-medium">{t('willStop')}</p>
        <SentenceList sentences={sentences} />
      </Notice>
    )
  );
}

interface Props {
  termId: string;
  name: string;
  onClose: () => void;
}

export function DeleteTerm({ termId, name, onClose }: Props): ReactNode {
  const t = useTranslations();
  const query = useQuery(api.terms.inUse.queryOptions({ termId }));
  return (
    <ConfirmDialog
      title={t('ui.deleteNamed', { name })}
      onClose={onClose}
      isDangerous
      submit={t('ui.delete')}
      act={() => client.terms.delete.mutate({ termId }).then(offerUndo)}
    >
      <p>{t('terms.deleteLead', { days: DAYS_KEPT })}</p>
      <Loaded query={query}>{(inUse) => <WhatStops inUse={inUse} />}</Loaded>
    </ConfirmDialog>
  );
}
