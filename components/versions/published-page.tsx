'use client';

import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { CalendarOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { ChangeRequests } from '@/components/consultation/change-requests';
import { CalendarLinks } from '@/components/files/calendar-links';
import { ExportButton } from '@/components/files/export-dialog';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { CopyField } from '@/components/ui/copy-field';
import { ErrorNotice } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader, Panel } from '@/components/ui/page';
import { OwnWorkload } from '@/components/workload/own-workload';
import type { Selection } from '@/domain/handout';
import { PublishedView } from './published-view';

function PublicSwitch(): ReactNode {
  const t = useTranslations('published');
  const { termId, isPublic } = useTerm();
  const set = useMutation(api.versions.setPublic.mutationOptions());
  const button = (
    <Button isPending={set.isPending} onPress={() => set.mutate({ termId, isPublic: !isPublic })}>
      {t(isPublic ? 'makePrivate' : 'makePublic')}
    </Button>
  );
  return (
    <div className="print:hidden">
      <Panel title={t('public')} lead={t('publicLead')} actions={button}>
        <ErrorNotice error={set.error} />
        {isPublic && (
          <CopyField label={t('address')} text={`${location.origin}/public/${termId}`} />
        )}
      </Panel>
    </div>
  );
}

export function PublishedPage(): ReactNode {
  const t = useTranslations('published');
  const { termId, name, roles, professorId, publishedNumber } = useTerm();
  const [number, setNumber] = useState<number>();
  const query = useQuery(
    api.versions.published.queryOptions(
      { termId, number },
      { enabled: publishedNumber !== null, placeholderData: keepPreviousData },
    ),
  );
  const own: Selection = professorId ? { of: 'professors', id: professorId } : { of: 'department' };
  const mayAsk = roles.includes('professor') || roles.includes('coordinator');
  if (publishedNumber === null)
    return (
      <>
        <PageHeader title={t('title')} />
        <EmptyState icon={CalendarOff} title={t('none')} />
      </>
    );
  return (
    <>
      <p className="hidden font-semibold print:block">{name}</p>
      <Loaded query={query}>
        {(published) => (
          <PublishedView
            title={t('title')}
            published={published}
            onNumber={setNumber}
            professorId={professorId}
            actions={
              <ExportButton
                source={{ from: 'published', number: published.number }}
                members={published.view}
                selection={own}
              />
            }
          >
            {professorId && mayAsk && published.number === published.latestNumber && (
              <ChangeRequests professorId={professorId} />
            )}
            {professorId && <OwnWorkload number={published.number} />}
            <CalendarLinks members={published.view} initial={own} />
          </PublishedView>
        )}
      </Loaded>
      {roles.includes('coordinator') && <PublicSwitch />}
    </>
  );
}
