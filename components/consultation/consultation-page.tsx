'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { MessagesSquare, PencilRuler } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button, ButtonLink } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader, Panel } from '@/components/ui/page';
import type { Overview } from '@/server/services/consultation/get-overview';
import { useCallWords } from './call-words';
import { ObjectionList } from './objection-text';
import { RecordRequest } from './record-request';
import { ReplyButtons } from './reply-buttons';
import { type Status, useStatus } from './use-status';
import { useTally, Voices } from './voices';

function TakeUp({ objectionId }: { objectionId: string }): ReactNode {
  const t = useTranslations('consultation');
  const router = useRouter();
  const { termId, path, publishedNumber } = useTerm();
  const takingUp = useMutation(
    api.consultation.takeUp.mutationOptions({
      onSuccess: ({ draftId }) => router.push(`${path}/drafts/${draftId}?objection=${objectionId}`),
    }),
  );
  const name = t('draftName', { number: publishedNumber ?? 0 });
  return (
    <>
      <Button
        icon={PencilRuler}
        isPending={takingUp.isPending}
        onPress={() => takingUp.mutate({ termId, objectionId, name })}
      >
        {t('takeUp')}
      </Button>
      <ErrorNotice error={takingUp.error} />
    </>
  );
}

function CloseNow(): ReactNode {
  const t = useTranslations('consultation');
  const { termId } = useTerm();
  const [isAsked, setAsked] = useState(false);
  return (
    <>
      <Button onPress={() => setAsked(true)}>{t('close')}</Button>
      {isAsked && (
        <ConfirmDialog
          title={t('close')}
          submit={t('close')}
          act={() => client.consultation.close.mutate({ termId })}
          onClose={() => setAsked(false)}
        >
          {t('closeLead')}
        </ConfirmDialog>
      )}
    </>
  );
}

function Consultation({ status, overview }: { status: Status; overview: Overview }): ReactNode {
  const t = useTranslations('consultation');
  const tally = useTally();
  const words = useCallWords();
  const { path, publishedNumber } = useTerm();
  const { call, draft } = status;
  const { voices, objections, behind, published } = overview;
  return (
    <>
      <PageHeader
        title={t('title')}
        lead={draft ? words.call(status) : publishedNumber && t('requestsLead')}
      >
        <RecordRequest professors={published} />
        {call?.isOpen && <CloseNow />}
        {draft && (
          <ButtonLink look="primary" href={`${path}/drafts/${draft.id}`}>
            {t('toDraft')}
          </ButtonLink>
        )}
      </PageHeader>
      {behind.length > 0 && <Notice tone="warn">{words.behind(behind)}</Notice>}
      {!draft && objections.length === 0 && (
        <EmptyState icon={MessagesSquare} title={t('none')} lead={t('noneLead')}>
          <ButtonLink href={`${path}/drafts`}>{t('toDrafts')}</ButtonLink>
        </EmptyState>
      )}
      <div className="grid items-start gap-4 lg:auto-cols-fr lg:grid-flow-col">
        {objections.length > 0 && (
          <Panel title={t('objections')}>
            <ObjectionList
              objections={objections}
              publishedNumber={draft ? undefined : publishedNumber}
              actions={(objection) => (
                <>
                  {(objection.state === 'open' ||
                    (objection.state === 'applied' && !objection.isMet)) && (
                    <TakeUp objectionId={objection.id} />
                  )}
                  {objection.state === 'open' && <ReplyButtons objection={objection} />}
                </>
              )}
            />
          </Panel>
        )}
        {voices.length > 0 && (
          <Panel title={t('professors')} lead={tally(voices)}>
            <Voices
              voices={voices}
              hrefOf={({ professorId }) => `${path}/consultation/${professorId}`}
            />
            {voices.some(({ hasAccount }) => !hasAccount) && (
              <p className="text-xs text-muted">{t('noAccountLead')}</p>
            )}
          </Panel>
        )}
      </div>
    </>
  );
}

export function ConsultationPage(): ReactNode {
  const { termId } = useTerm();
  const status = useStatus(termId);
  const { data: overview, error } = useQuery(api.consultation.overview.queryOptions({ termId }));
  return (
    <Loaded query={{ data: status && overview && { status, overview }, error }}>
      {(loaded) => <Consultation {...loaded} />}
    </Loaded>
  );
}
