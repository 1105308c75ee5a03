'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Trash2, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { useDepartment } from '@/components/departments/department-frame';
import { Button } from '@/components/ui/button';
import { Badge, ErrorNotice } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { matcher, Paged, SearchField } from '@/components/ui/search';
import { DAYS_KEPT } from '@/domain/deletions';
import { RestoredNotice } from './restored-notice';

const KEPT_MS = DAYS_KEPT * 24 * 3_600_000;

export function DeletedPage(): ReactNode {
  const t = useTranslations('deleted');
  const say = useSay();
  const { moment } = useFormats();
  const { departmentId } = useDepartment();
  const query = useQuery(api.terms.deletions.queryOptions({ departmentId }));
  const restore = useMutation(api.terms.restore.mutationOptions());
  const [search, setSearch] = useState('');
  const matches = matcher(search);
  return (
    <div className="flex max-w-5xl flex-col gap-5">
      <PageHeader title={t('title')} lead={t('lead', { days: DAYS_KEPT })} />
      {restore.data && <RestoredNotice notes={restore.data.notes} />}
      {(query.data?.length ?? 0) > 8 && <SearchField value={search} onChange={setSearch} />}
      <Loaded query={query}>
        {(all) =>
          all.length === 0 ? (
            <EmptyState icon={Trash2} title={t('none')} lead={t('noneLead')} />
          ) : (
            <Paged items={all.filter(({ name, termName }) => matches(say(name), termName))}>
              {(shown) => (
                <Rows>
                  {shown.map(({ id, kind, name, termName, deletedBy, deletedAt }) => {
                    const tried = restore.variables?.deletionId === id ? restore : undefined;
                    const detail = [
                      kind !== 'terms' && termName,
                      t('when', { when: moment(deletedAt) }),
                      deletedBy,
                      t('until', { until: moment(new Date(deletedAt.getTime() + KEPT_MS)) }),
                    ];
                    return (
                      <Row
                        key={id}
                        title={say(name)}
                        detail={
                          <>
                            {detail.filter(Boolean).join(' · ')}
                            <ErrorNotice error={tried?.error} />
                          </>
                        }
                      >
                        <Badge>{t(`kinds.${kind}`)}</Badge>
                        <Button
                          icon={Undo2}
                          aria-label={t('restoreNamed', { name: say(name) })}
                          isPending={tried?.isPending}
                          onPress={() => restore.mutate({ deletionId: id })}
                        >
                          {t('restore')}
                        </Button>
                      </Row>
                    );
                  })}
                </Rows>
              )}
            </Paged>
          )
        }
      </Loaded>
    </div>
  );
}
