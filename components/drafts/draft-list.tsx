'use client';

import { useQuery } from '@tanstack/react-query';
import { PencilRuler, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { ScoreBadge } from '@/components/score/score-badge';
import { useTerm } from '@/components/terms/term-frame';
import { Button, ButtonLink } from '@/components/ui/button';
import { FileButton } from '@/components/ui/file-button';
import { ErrorNotice } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { DraftMenu } from './draft-menu';
import { useNewDraft } from './open-as-draft';

export function DraftList(): ReactNode {
  const t = useTranslations('drafts');
  const { moment } = useFormats();
  const { termId, path } = useTerm();
  const query = useQuery(api.drafts.list.queryOptions({ termId }));
  const create = useNewDraft();
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')}>
        <FileButton
          onFile={(file) => create.mutate({ name: file.name, source: { from: 'file', file } })}
        >
          {t('upload')}
        </FileButton>
        <Button
          icon={Plus}
          isPending={create.isPending}
          onPress={() =>
            create.mutate({
              name: t('emptyName', { number: (query.data?.length ?? 0) + 1 }),
              source: { from: 'nothing' },
            })
          }
        >
          {t('empty')}
        </Button>
      </PageHeader>
      <ErrorNotice error={create.error} />
      <Loaded query={query}>
        {(drafts) =>
          drafts.length === 0 ? (
            <EmptyState icon={PencilRuler} title={t('none')} lead={t('noneLead')}>
              <ButtonLink href={`${path}/runs`}>{t('toRuns')}</ButtonLink>
            </EmptyState>
          ) : (
            <Rows>
              {drafts.map(({ id, name, updatedBy, updatedAt, score }) => (
                <Row
                  key={id}
                  href={`${path}/drafts/${id}`}
                  title={name}
                  detail={`${updatedBy} · ${moment(updatedAt)}`}
                >
                  <ScoreBadge score={score} />
                  <DraftMenu draftId={id} name={name} />
                </Row>
              ))}
            </Rows>
          )
        }
      </Loaded>
    </>
  );
}
